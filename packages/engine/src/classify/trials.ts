import { type FactSource, HU, isHidden, joinRules, type Node, type Rule, type RuleSet } from "@tyto/dlp";
import { Engine, type EngineOptions } from "../engine.ts";
import { numberOf } from "../told.ts";
import { ASKED } from "../unfold/needs.ts";
import {
  atom,
  constantsIn,
  individual,
  keyOf,
  type Shape,
  type Statement,
  shapeOf,
  unless,
  variable,
} from "../unfold/statements.ts";

/** That an individual is in a class. Without one, it is about a new individual. */
export interface Supposition {
  readonly name: string;
  readonly individual?: Node;
}

export type TrialOptions = Pick<EngineOptions, "uniqueNames" | "magicSets" | "checkpoint" | "similar">;

const [UNMET, FAILS, TYPE] = ["unmet", "fails", "type"].map((name) => `_ ${name}`);
const [MEMBER, SUBJECT] = ["member", "subject"].map((name) => ASKED + name);
const [S, K, X] = ["S", "K", "X"].map(variable);

const ofShape = (shape: Shape): string => `${ASKED}to try ${keyOf(shape)}`;
const exists = (name: Node): Rule => ({ head: [atom(HU, individual(name))], body: [] });

/** Questions about what the facts allow. All their cases go to one engine, with a way out for each case. */
export class Trials {
  private readonly shapes = new Map<string, Shape>();
  private readonly newcomers = new Set<Node>();
  /** It has a rule for each of the shapes, and has been told of the statements in `places`. */
  private engine: Engine | undefined;
  private readonly places = new Map<string, number>();
  private sets = 0;

  constructor(
    private readonly rules: RuleSet,
    private readonly source: FactSource,
    private readonly options: TrialOptions,
  ) {}

  /** Makes ready for statements that may come, unless that would mean starting again. */
  expect(statements: readonly Statement[]): void {
    if (!this.engine) for (const shape of statements.map(shapeOf)) this.shapes.set(keyOf(shape), shape);
  }

  /** For each set of statements, whether no model has them all. */
  areImpossible<T>(sets: readonly (readonly T[])[], statementOf: (member: T) => Statement): boolean[] {
    if (sets.length === 0) return [];
    const statements = new Map([...new Set(sets.flat())].map((member) => [member, statementOf(member)]));
    const engine = this.engineFor([...statements.values()]);
    const places = new Map(Array.from(statements, ([member, statement]) => [member, this.placeOf(statement, engine)]));

    const asked = `${ASKED}sets from ${this.sets}`;
    const distinct = new Map<string, number>();
    const numbers = sets.map((set) => {
      const members = set.map((member) => places.get(member) as number).sort();
      const key = members.join();
      if (!distinct.has(key)) {
        engine.tell([asked, this.sets]);
        for (const member of members) engine.tell([MEMBER, this.sets, member]);
        distinct.set(key, this.sets++);
      }
      return distinct.get(key) as number;
    });
    const failing = new Set(
      engine.answer({ variables: ["K"], body: [atom(asked, K), atom(FAILS, K)] }).rows.map(numberOf),
    );
    return numbers.map((number) => failing.has(number));
  }

  /** For each supposition, the candidates that its individual is then in; nothing if it cannot hold. */
  suppose(suppositions: readonly Supposition[], candidates: readonly string[]): (Set<string> | undefined)[] {
    if (suppositions.length === 0) return [];
    const subjects = suppositions.map(({ individual: given }, at) => given ?? `_:prototype${at}`);
    const [supposedIn, candidate] = [
      (name: string): string => `${ASKED}in ${name}`,
      (at: number): string => `${ASKED}candidate ${at}`,
    ];
    const engine = this.engineWith([
      ...[...new Set(subjects)].map(exists),
      ...[...new Set(suppositions.map(({ name }) => name))].map((name) => ({
        head: [atom(name, X), atom(FAILS, S)],
        body: [atom(supposedIn(name), S, X)],
      })),
      ...candidates.map((name, at) => ({ head: [atom(TYPE, X, K)], body: [atom(name, X), atom(candidate(at), K)] })),
    ]);
    for (const [at, { name }] of suppositions.entries())
      for (const predicate of [SUBJECT, supposedIn(name)]) engine.tell([predicate, at, subjects[at]]);
    for (const at of candidates.keys()) engine.tell([candidate(at), at]);

    const query = { variables: ["S", "K"], body: [atom(SUBJECT, S, X), atom(TYPE, X, K)] };
    const { excepted, rows } = engine.answerUnless(query, FAILS);
    const found: (Set<string> | undefined)[] = suppositions.map(() => new Set());
    for (let at = 0; at < rows.length; at += 2) found[numberOf(rows[at])]?.add(candidates[numberOf(rows[at + 1])]);
    for (const id of excepted) found[numberOf(id)] = undefined;
    return found;
  }

  private engineFor(statements: readonly Statement[]): Engine {
    const { shapes, newcomers } = this;
    const before = shapes.size + newcomers.size;
    for (const shape of statements.map(shapeOf)) shapes.set(keyOf(shape), shape);
    for (const name of statements.flatMap(constantsIn).filter(isHidden)) newcomers.add(name);
    if (this.engine && shapes.size + newcomers.size === before) return this.engine;
    this.places.clear();
    this.engine = this.engineWith([
      ...Array.from(newcomers, exists),
      ...Array.from(shapes.values(), (shape) =>
        unless(shape, atom(UNMET, S), [atom(ofShape(shape), S, ...shape.terms.map(variable))]),
      ),
      { head: [atom(FAILS, K)], body: [atom(MEMBER, K, S), atom(UNMET, S)] },
    ]);
    this.engine.check();
    return this.engine;
  }

  private placeOf(statement: Statement, engine: Engine): number {
    const { places } = this;
    if (!places.has(keyOf(statement))) {
      engine.tell([ofShape(shapeOf(statement)), places.size, ...statement.terms]);
      places.set(keyOf(statement), places.size);
    }
    return places.get(keyOf(statement)) as number;
  }

  private engineWith(rules: readonly Rule[]): Engine {
    const { uniqueNames, magicSets, checkpoint } = this.options;
    const similar = this.engine?.setUp ?? this.options.similar;
    const all = joinRules([this.rules, { rules, atMost: [], successors: [] }]);
    return new Engine(all, this.source, { uniqueNames, magicSets, checkpoint, similar });
  }
}
