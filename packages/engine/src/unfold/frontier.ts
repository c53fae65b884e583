import { type FactSource, isHidden, joinRules, type Node, once, type RuleSet } from "@tyto/dlp";
import { catalogueOf } from "../catalogue.ts";
import { EQUAL, isNegative, type Outer } from "./atoms.ts";
import type { Assumptions, Core } from "./chainer.ts";
import { everyShape, frontierRules } from "./frontier-rules.ts";
import type { Need } from "./needs.ts";
import { constantsIn, keyOf, type Shape, type Statement, shapeOf, statementOf } from "./statements.ts";
import { Templates } from "./templates.ts";
import { Unfolder, type World } from "./unfolder.ts";

/** Thrown when the unfolder has come to depend on something that the engine was not set up to tell it. */
export class FrontierWidened extends Error {}

/** Thrown when a query has led to new constants. The session can go on once it has checked the facts with them. */
export class NewcomersUnchecked extends Error {}

/** On so few facts it costs more to start again than to have a rule for each of so few shapes. */
const FEW_FACTS = 30_000;
const FEW_SHAPES = 3000;

export const hasNested = ({ successors }: Pick<RuleSet, "successors">): boolean =>
  successors.some(({ nested }) => nested);

/**
 * Where the engine ends and the unfolder begins: at each `a_f` that needs a nested successor of its own.
 *
 * The unfolder needs to know some things about the parent and the constants, and to make some true. Which, it finds out
 * as it goes. Of each such *statement* the program says that, at the frontier, it holds or else its need is true.
 * Each model's needs are put to the unfolder, and a set that it cannot live with becomes a clause.
 */
export class Frontier {
  readonly statements: Statement[] = [];
  /** The constants that the unfolder has made up, and whether the facts have been checked together with them. */
  readonly newcomers = new Set<Node>();
  isChecked = true;
  private readonly shapes = new Map<string, Shape>();
  private readonly places = new Map<string, Need>();
  private readonly needs = new Map<Outer, Need>();
  private readonly verdicts = new Map<string, readonly (readonly Need[])[]>();
  private readonly worlds = new Map<string, World>();
  /** The literals that have been asked about or found wanting, and have no statement yet. */
  private readonly missing = new Set<Outer>();
  /** The newcomers for which the program has a copy of its templates. */
  private readonly connected = new Set<Node>();
  private readonly templates = once(() => new Templates(this.program));
  private known: Unfolder | undefined;
  private current: RuleSet | undefined;

  constructor(
    private program: RuleSet,
    private readonly source: FactSource,
    private readonly checkpoint: () => void,
  ) {}

  /** The program, with the rules for the shapes so far. */
  get rules(): RuleSet {
    this.current ??= hasNested(this.program)
      ? joinRules([
          this.program,
          { rules: frontierRules(this.program, this.shapes.values()), atMost: [], successors: [] },
        ])
      : this.program;
    return this.current;
  }

  add(statements: readonly Statement[]): void {
    for (const statement of statements) {
      if (!this.places.has(keyOf(statement))) this.places.set(keyOf(statement), this.statements.push(statement) - 1);
      for (const name of constantsIn(statement).filter(isHidden)) this.newcomers.add(name);
      this.addShape(shapeOf(statement));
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

  /**
   * Adds the statements that are missing. The session at hand can take them, unless this throws.
   *
   * @param isChecking whether that session is checking all the facts
   */
  widen(isChecking: boolean): void {
    if (this.missing.size === 0) return;
    const { outer } = this.unfolder().clauses;
    const [rules, newcomers] = [this.rules, this.newcomers.size];
    this.add([...this.missing].map((literal) => statementOf(literal, outer, this.source)));
    for (const cache of [this.missing, this.verdicts, this.worlds]) cache.clear();
    const isUnchecked = !isChecking && this.newcomers.size > newcomers;
    if (isUnchecked) this.isChecked = false;
    if (this.current !== rules) {
      this.anticipate();
      throw new FrontierWidened();
    }
    if (isUnchecked) throw new NewcomersUnchecked();
  }

  /** Makes ready for any statement, if that is cheap. */
  anticipate(): void {
    if (catalogueOf(this.source).facts > FEW_FACTS) return;
    const shapes = everyShape(this.unfolder().clauses.views, this.program);
    if (shapes.length <= FEW_SHAPES) for (const shape of shapes) this.addShape(shape);
  }

  /**
   * Adds the rules for the paths that pass a newcomer. They are costly, so this waits until a path is asked for.
   *
   * @returns whether there were any. Then the session has to start again.
   */
  connectNewcomers(queried: ReadonlySet<string>): boolean {
    if (this.newcomers.size === this.connected.size || !this.templates().bearOn(queried)) return false;
    const names = [...this.newcomers].filter((name) => !this.connected.has(name));
    for (const name of names) this.connected.add(name);
    const rules = names.flatMap((name) => this.templates().copyFor(name));
    this.program = joinRules([this.program, { rules, atMost: [], successors: [] }]);
    this.current = this.known = undefined;
    for (const cache of [this.needs, this.missing, this.verdicts, this.worlds]) cache.clear();
    this.isChecked = false;
    this.anticipate();
    return true;
  }

  private unfolder(): Unfolder {
    this.known ??= new Unfolder(this.program, this.source, this.checkpoint);
    return this.known;
  }

  private addShape(shape: Shape): void {
    if (this.shapes.has(keyOf(shape))) return;
    this.shapes.set(keyOf(shape), shape);
    this.current = undefined;
  }

  private decide(needs: readonly Need[]): readonly (readonly Need[])[] | undefined {
    const unfolder = this.unfolder();
    const symbols = new Map(needs.flatMap((need) => (need < 0 ? [[unfolder.clauses.asSuccessor(~need), need]] : [])));
    if (symbols.size === 0) return [];
    const unmet = new Set(needs);
    const ground = needs.filter(
      (need) => need >= 0 && constantsIn(this.statements[need]).length === this.statements[need].terms.length,
    );
    const key = ground.sort().join();
    const world = this.worlds.get(key) ?? this.oracle(new Set(ground));
    this.worlds.set(key, world);

    const assumptions = { given: [...symbols.keys()], denied: [], holds: this.oracle(unmet) };
    let cores = this.coresOf(assumptions, world);
    if (this.missing.size > 0) {
      // That may mean starting again, so first find out what else would be missing if all that is were granted.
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
      this.places.get(keyOf(statementOf(literal, this.unfolder().clauses.outer, this.source)));
    if (need !== undefined) this.needs.set(literal, need);
    return need;
  }
}
