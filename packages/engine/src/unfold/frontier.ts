import { type BodyAtom, type FactSource, HU, joinRules, once, type Rule, type RuleSet, ruleIndexOf } from "@tyto/dlp";
import { EQUAL, isNegative, type Outer } from "./atoms.ts";
import type { Assumptions, Core } from "./chainer.ts";
import { CHILD, type Need, needAtom } from "./needs.ts";
import { atom, type Statement, statementOf, unless, variable } from "./statements.ts";
import { Unfolder, type World } from "./unfolder.ts";

/** Thrown when the unfolder has come to depend on something that the engine was not set up to tell it. */
export class FrontierWidened extends Error {}

const [OPEN, FRONTIER] = ["_ open", "_ frontier"];
const [X, Y] = ["X", "Y"].map(variable);
const UNNAMED: BodyAtom = { kind: "unnamed", term: Y };

export const hasNested = ({ successors }: Pick<RuleSet, "successors">): boolean =>
  successors.some(({ nested }) => nested);

/**
 * Where the engine ends and the unfolder begins: at each `a_f` that needs a nested successor of its own.
 *
 * The unfolder needs to know some things about the parent and the constants, and to make some true. Which, it finds out
 * as it goes. For each such *statement* the program gets a rule: at the frontier, it holds, or else its need is true.
 * Each model's needs are put to the unfolder, and a set that it cannot live with becomes a clause.
 */
export class Frontier {
  readonly statements: Statement[] = [];
  private readonly places = new Map<string, Need>();
  private readonly needs = new Map<Outer, Need>();
  private readonly verdicts = new Map<string, readonly (readonly Need[])[]>();
  private readonly worlds = new Map<string, World>();
  /** The literals that have been asked about or found wanting, and have no statement yet. */
  private readonly missing = new Set<Outer>();
  private readonly unfolder = once(() => new Unfolder(this.program, this.source, this.checkpoint));
  private current: RuleSet | undefined;

  constructor(
    private readonly program: RuleSet,
    private readonly source: FactSource,
    private readonly checkpoint: () => void,
  ) {}

  /** The program, with the rules of the statements so far. */
  get rules(): RuleSet {
    this.current ??= hasNested(this.program)
      ? joinRules([this.program, { rules: this.ownRules(), atMost: [], successors: [] }])
      : this.program;
    return this.current;
  }

  add(statements: readonly Statement[]): void {
    for (const statement of statements) {
      const key = JSON.stringify(statement);
      if (this.places.has(key)) continue;
      this.places.set(key, this.statements.push(statement) - 1);
      this.current = undefined;
    }
  }

  /**
   * The parts of a set of true needs that cannot be met; none if the whole can.
   *
   * @returns nothing if that depends on more statements: then `widen` must be called
   */
  conflictsIn(needs: readonly Need[]): readonly (readonly Need[])[] | undefined {
    const key = needs.toSorted().join();
    const conflicts = this.verdicts.get(key) ?? this.decide(needs);
    if (conflicts) this.verdicts.set(key, conflicts);
    return conflicts;
  }

  widen(): never {
    const { outer } = this.unfolder().clauses;
    this.add([...this.missing].map((literal) => statementOf(literal, outer, this.source)));
    for (const cache of [this.missing, this.verdicts, this.worlds]) cache.clear();
    throw new FrontierWidened();
  }

  private decide(needs: readonly Need[]): readonly (readonly Need[])[] | undefined {
    const unfolder = this.unfolder();
    const symbols = new Map(needs.flatMap((need) => (need < 0 ? [[unfolder.clauses.asSuccessor(~need), need]] : [])));
    if (symbols.size === 0) return [];
    const unmet = new Set(needs);
    const ground = needs.filter(
      (need) => need >= 0 && this.statements[need].terms.every((term) => term !== "X" && term !== "Y"),
    );
    const key = ground.sort().join();
    const world = this.worlds.get(key) ?? this.oracle(new Set(ground));
    this.worlds.set(key, world);

    const assumptions = { given: [...symbols.keys()], denied: [], holds: this.oracle(unmet) };
    let cores = this.coresOf(assumptions, world);
    if (this.missing.size > 0) {
      // Starting again is costly, so first find out what else would be missing if all that is were granted.
      for (let before = 0; cores.length > 0 && this.missing.size > before; ) {
        before = this.missing.size;
        cores = this.coresOf({ ...assumptions, holds: this.granting(assumptions.holds) }, this.granting(world));
      }
      return undefined;
    }
    return cores.map(({ given, outer }) => {
      const edges = given.flatMap((edge) => symbols.get(edge) ?? []);
      return [
        ...(edges.length > 0 ? edges : [...symbols.values()]),
        ...outer.map((literal) => this.needOf(literal) as Need),
      ];
    });
  }

  private coresOf(assumptions: Assumptions, world: World): Core[] {
    const found = this.unfolder().unfold(assumptions, world);
    const cores = Array.isArray(found) ? found : [];
    for (const literal of cores.flatMap(({ outer }) => outer))
      if (this.needOf(literal) === undefined) this.missing.add(literal);
    return cores;
  }

  private granting(holds: World): World {
    const isEquality = (literal: Outer): boolean => this.unfolder().clauses.outer.all[literal >> 1].predicate === EQUAL;
    const granted = new Set([...this.missing].filter((literal) => !isEquality(literal)));
    return (literal) => granted.has(literal) || holds(literal);
  }

  /** An atom with no statement is taken to be false. If that is relied on, it must get one. */
  private oracle(unmet: ReadonlySet<Need>): World {
    return (literal) => {
      const need = this.needOf(literal);
      if (need === undefined && isNegative(literal)) this.missing.add(literal);
      return need === undefined ? isNegative(literal) : !unmet.has(need);
    };
  }

  private needOf(literal: Outer): Need | undefined {
    const need =
      this.needs.get(literal) ??
      this.places.get(JSON.stringify(statementOf(literal, this.unfolder().clauses.outer, this.source)));
    if (need !== undefined) this.needs.set(literal, need);
    return need;
  }

  private ownRules(): Rule[] {
    const { successors } = this.program;
    const atFrontier = [atom(FRONTIER, X, Y)];
    return [
      ...triggersOfNested(this.program).map((triggers) => ({
        head: [atom(OPEN, Y)],
        body: [...triggers.map((name) => atom(name, Y)), UNNAMED],
      })),
      { head: atFrontier, body: [atom(OPEN, Y), atom(CHILD, X, Y)] },
      ...successors.flatMap(({ predicate, sort }, symbol): Rule[] => {
        if (sort === "value") return [];
        const edge = [atom(predicate, X, Y), UNNAMED];
        return [
          { head: [atom(CHILD, X, Y)], body: edge },
          { head: [needAtom(~symbol)], body: [...atFrontier, ...edge] },
        ];
      }),
      ...this.statements.flatMap((statement, need) => unless(statement, needAtom(need), [...atFrontier, UNNAMED])),
    ];
  }
}

/** The sets of classes whose members have a nested successor. */
function triggersOfNested(program: RuleSet): string[][] {
  const nested = new Set(program.successors.flatMap(({ predicate, nested }) => (nested ? predicate : [])));
  const triggers = new Map<string, string[]>();
  for (const { body } of ruleIndexOf(program).special) {
    const atoms = body.filter((part) => part.kind === "predicate");
    for (const use of atoms.filter(({ predicate }) => nested.has(predicate))) {
      const isOfOwner = ({ terms }: typeof use): boolean =>
        terms.length === 1 && JSON.stringify(terms[0]) === JSON.stringify(use.terms[0]);
      const classes = atoms.filter(isOfOwner).map(({ predicate }) => predicate);
      triggers.set(classes.join(" "), classes.length > 0 ? classes : [HU]);
    }
  }
  return [...triggers.values()];
}
