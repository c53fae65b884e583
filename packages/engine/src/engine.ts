import { encodeLiteral } from "@tyto/datatypes";
import {
  type BodyAtom,
  DIFFERENT_FROM,
  type FactSource,
  HU,
  type Id,
  joinRules,
  type Node,
  once,
  type PredicateAtom,
  type Rule,
  type RuleSet,
  SAME_AS,
  type Term,
} from "@tyto/dlp";
import { type Answers, columnOf, keepRows, NO_ANSWERS, project } from "./answers.ts";
import { addCertainMerges } from "./equality/certain.ts";
import { forbiddenMerges, storedPairs } from "./equality/distinctness.ts";
import { Merges, type SavedMerges } from "./equality/merges.ts";
import { MergingNeeded } from "./ground/equalities.ts";
import { Hidden } from "./hidden.ts";
import { isLocal } from "./locality.ts";
import { mayEquate } from "./program/equality.ts";
import { ConstraintsNeeded } from "./program/module.ts";
import type { Setup } from "./program/program.ts";
import { isInequality } from "./program/translate.ts";
import { Session, type Table } from "./session.ts";
import { idsIn, isIn, type Slice } from "./slices.ts";
import { NO_WORK, type Statistics, sum } from "./statistics.ts";
import { speaksOfEveryone, strangersIn } from "./strangers.ts";
import { isIndividual, SOMEONE } from "./universe.ts";

/** What a consistency check has found out that later queries need. */
export interface Certificate {
  /** The classes of individuals that are certainly one. */
  readonly merges: SavedMerges;
  /** Further merges, among which are all that one model makes. */
  readonly cases: readonly (readonly [Node, Node])[];
}

export type Verdict =
  | { readonly consistent: true; readonly certificate: Certificate }
  | { readonly consistent: false; readonly clashes: readonly (readonly Id[])[] };

export interface EngineOptions {
  readonly uniqueNames?: boolean;
  /** Set to false to compute every relevant predicate in full. The answers are the same. */
  readonly magicSets?: boolean;
  /** From an earlier check of the same rules and facts. */
  readonly certificate?: Certificate;
  /** Skips the check, unless the rules can equate individuals: then it is the check that finds out which. */
  readonly assumeConsistent?: boolean;
  /** Called often; it may throw to stop the work. */
  checkpoint?(): void;
}

export interface Query {
  readonly variables: readonly string[];
  readonly body: readonly BodyAtom[];
}

const individual = (term: Term): PredicateAtom => ({ kind: "predicate", predicate: HU, terms: [term] });

/** Cautious reasoning with a disjunctive program over a source of facts. */
export class Engine {
  private readonly merges = new Merges();
  private readonly hidden: Hidden;
  private readonly speaksOfEveryone = once(() => speaksOfEveryone(this.rules));
  private verdict: Verdict | undefined;
  private current: Session | undefined;
  private past = NO_WORK;

  constructor(
    private readonly rules: RuleSet,
    private readonly source: FactSource,
    private readonly options: EngineOptions = {},
  ) {
    this.hidden = new Hidden(source);
  }

  get statistics(): Statistics {
    return sum(this.past, this.current?.statistics ?? NO_WORK);
  }

  nodesOf(ids: ArrayLike<Id>): Node[] {
    return this.source.nodesOf(ids);
  }

  check(): Verdict {
    const { certificate } = this.options;
    this.verdict ??= certificate ? this.resume(certificate) : this.decide();
    return this.verdict;
  }

  /**
   * The certain answers, or one slice of them. The facts must be consistent. Slices are cut on the first variable: they
   * are disjoint, and together they are the whole, whichever processes answer them.
   */
  answer(query: Query, slice?: Slice): Answers {
    const verdict = this.check();
    if (!verdict.consistent) throw new Error("an inconsistent knowledge base has no answers to list");
    const { rules, source } = this;
    const plain = query.body.every(
      (part) => part.kind === "predicate" && ![HU, SAME_AS, DIFFERENT_FROM].includes(part.predicate),
    );
    const strangers = this.speaksOfEveryone() || !plain ? strangersIn(query.body, rules, source) : [];
    if (strangers.length === 0) return this.evaluate(query, [], slice);

    // What holds of everything holds of a stranger, but must not stay behind for later queries to find.
    const facts = strangers.map((name): Rule => ({ head: [individual({ kind: "individual", name })], body: [] }));
    const certificate = isLocal(rules) && verdict.certificate.cases.length === 0 ? verdict.certificate : undefined;
    const wider = joinRules([rules, { rules: facts, atMost: [], successors: [] }]);
    const aside = new Engine(wider, source, { ...this.options, certificate });
    const answers = aside.check().consistent ? aside.evaluate(query, strangers, slice) : NO_ANSWERS;
    this.past = sum(this.past, aside.statistics);
    return answers;
  }

  private evaluate({ variables, body }: Query, strangers: readonly Node[], slice?: Slice): Answers {
    const inequalities = body.filter(isInequality);
    const individuals = inequalities.flatMap(({ terms }) => terms.map(individual));
    const positive = [...body.filter((part) => !isInequality(part)), ...individuals];
    const [variable] = variables;
    if (variable === undefined && slice?.index) return NO_ANSWERS;
    const ids = slice && variable !== undefined ? idsIn(slice, this.source) : undefined;
    let table = this.attempt((session) => session.answer(positive, ids && { variable, ids }));
    if (!table) return NO_ANSWERS;
    if (ids) {
      const column = columnOf(table, variable);
      table = keepRows(table, (row) => column[row] >= ids.from && column[row] < ids.to);
    }
    for (const { terms } of inequalities) table = this.keepDifferent(table, terms);
    const answers = project(table, variables, this.merges, this.hidden.among(table.rows, this.merges, strangers));
    if (!slice || ids || variable === undefined) return answers;
    const projected = { ...answers, columns: variables };
    const nodes = this.nodesOf(columnOf(projected, variable));
    return keepRows(projected, (row) => isIn(slice, nodes[row]));
  }

  private resume(certificate: Certificate): Verdict {
    this.merges.restore(certificate.merges, this.source);
    this.open({ constrained: certificate.cases.length > 0, merging: false });
    return this.attempt((session) => session.readmit(certificate.cases))
      ? { consistent: true, certificate }
      : this.decide();
  }

  private decide(): Verdict {
    const { merges, source } = this;
    const { uniqueNames = false, assumeConsistent } = this.options;
    for (const pair of storedPairs(source, SAME_AS)) if (pair.every(isIndividual)) merges.union(...pair);
    let session: Session;
    do {
      const clashes = forbiddenMerges(merges, source, uniqueNames);
      if (clashes.length > 0) return { consistent: false, clashes };
      session = this.open({ constrained: !assumeConsistent || mayEquate(this.rules), merging: false });
    } while (addCertainMerges(session.workspace, merges));

    if (!assumeConsistent || session.workspace.program.equates) {
      const clashes = this.attempt((latest) => latest.clashes());
      const someone = source.idOf(SOMEONE);
      const namesOf = (ids: readonly Id[]): Id[] =>
        ids.flatMap((id) => merges.members(id)).filter((id) => id !== someone);
      if (clashes.length > 0) return { consistent: false, clashes: clashes.map(namesOf) };
    }
    const cases = this.attempt((latest) => latest.admitted());
    return { consistent: true, certificate: { merges: merges.save(source), cases } };
  }

  private keepDifferent(table: Table, terms: readonly Term[]): Table {
    const { columns, count, rows } = table;
    const row = (index: number): Int32Array => rows.subarray(index * columns.length, (index + 1) * columns.length);
    const [left, right] = terms.map((term): ((index: number) => Id) => {
      if (term.kind === "variable") return (index) => row(index)[columns.indexOf(term.name)];
      const id = this.merges.find(this.source.idOf(term.kind === "literal" ? encodeLiteral(term.literal) : term.name));
      return () => id;
    });
    const all = Array.from({ length: count }, (_, index) => index);
    const different = this.attempt((session) => session.areDifferent(all.map((index) => [left(index), right(index)])));
    return keepRows(table, (index) => different[index]);
  }

  /**
   * Most questions need no constraint, and most data no merge by cases, so each is set up only when it turns out to be
   * needed.
   */
  private attempt<T>(work: (session: Session) => T): T {
    for (;;) {
      try {
        return work(this.current as Session);
      } catch (error) {
        if (!(error instanceof MergingNeeded || error instanceof ConstraintsNeeded)) throw error;
        const session = this.open({ constrained: true, merging: error instanceof MergingNeeded });
        // Without what the check admitted, the new upper bound need not contain a model.
        if (this.verdict?.consistent) session.readmit(this.verdict.certificate.cases);
      }
    }
  }

  private open({ constrained, merging }: Pick<Setup, "constrained" | "merging">): Session {
    const { uniqueNames = false, magicSets = true, checkpoint = () => {} } = this.options;
    this.past = this.statistics;
    this.current = undefined;
    this.current = new Session(this.rules, this.merges.applyTo(this.source), {
      uniqueNames,
      magicSets,
      constrained: constrained || !magicSets,
      merging,
      checkpoint,
    });
    return this.current;
  }
}
