import type { Comparison } from "@tyto/datatypes";
import {
  type BodyAtom,
  type HeadAtom,
  HU,
  type PredicateAtom,
  type Rule,
  type Term as RuleTerm,
  type ValueAtom,
} from "@tyto/dlp";
import { atom, edge, variable, x } from "../atoms.ts";
import { type Clause, COMPARISONS, complement, type Predicate, type Term, X, Y } from "../clause.ts";
import type { Pairwise } from "../normalise/normal-form.ts";
import type { NominalEdges } from "../skolemise/nominals.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";

const variableFor = (term: Term): RuleTerm => (term === X ? x : variable(term === Y ? "Y" : `Y${term}`));

/** Between values, `=` is the program's own equality: an unknown value that equals a stored one becomes that value. */
export function comparisonAtom(left: RuleTerm, comparison: Comparison, right: RuleTerm): HeadAtom {
  return comparison === "=" ? { kind: "equal", left, right } : { kind: "compare", comparison, left, right };
}

/** Writes function-free clauses as rules. */
export class RuleWriter {
  private readonly definitions = new Map<Predicate, string>();
  /** `A(X)` by its class. A large program has each in many rules. */
  private readonly members: (PredicateAtom | undefined)[];

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly groundAtoms: NominalEdges["atoms"],
  ) {
    this.members = vocabulary.classes.map(() => undefined);
  }

  className(predicate: Predicate): string {
    const name = this.vocabulary.classes[predicate] ?? this.definitions.get(predicate) ?? this.vocabulary.helper("q");
    if (predicate >= this.vocabulary.classes.length) this.definitions.set(predicate, name);
    return name;
  }

  /** If nothing in the body binds `X`, the guard `hu(X)` does. */
  rule(clause: Clause): Rule {
    const head: HeadAtom[] = [];
    const body: BodyAtom[] = [];
    const tests: ValueAtom[] = [];
    for (const { kind, positive, symbol, left, right } of clause) {
      const one = variableFor(left);
      const other = variableFor(right);
      const side = positive ? head : body;
      if (kind === "class") side.push(left === X ? this.member(symbol) : atom(this.className(symbol), one));
      else if (kind === "ground") side.push(this.groundAtom(symbol));
      else if (kind === "role") side.push(edge(this.vocabulary, symbol, x, one));
      else if (kind === "equal") side.push({ kind, left: other, right: one });
      else if (kind === "compare") head.push(comparisonAtom(one, COMPARISONS[symbol], other));
      else if (symbol & 1)
        tests.push({ kind, term: one, range: dataRange(this.vocabulary.ranges, complement(symbol)) });
      else head.push({ kind, term: one, range: dataRange(this.vocabulary.ranges, symbol) });
    }
    if (clause.every(({ kind, positive }) => positive || kind === "ground")) body.push(atom(HU, x));
    // The copies have no spare room at their ends.
    return { head: head.slice(), body: body.concat(tests) };
  }

  pairwise({ rest, left, comparison, right }: Pairwise): Rule {
    const [one, other] = [variable("Y"), variable("Z")];
    const { head, body } = this.rule(rest);
    return {
      head: [...head, comparisonAtom(one, comparison, other)],
      body: [
        ...body.filter((part) => part.kind !== "predicate" || part.predicate !== HU),
        edge(this.vocabulary, left, x, one),
        edge(this.vocabulary, right, x, other),
      ],
    };
  }

  private member(predicate: Predicate): PredicateAtom {
    this.members[predicate] ??= atom(this.className(predicate), x);
    return this.members[predicate];
  }

  private groundAtom(symbol: number): PredicateAtom {
    const { predicate, individual } = this.groundAtoms[symbol];
    return atom(this.className(predicate), { kind: "individual", name: individual });
  }
}
