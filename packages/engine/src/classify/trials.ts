import { decodeLiteral, XSD } from "@tyto/datatypes";
import { type FactSource, HU, isHidden, joinRules, type Node, type Rule, type RuleSet, type Term } from "@tyto/dlp";
import { Engine, type EngineOptions } from "../engine.ts";
import { atom, constantsIn, individual, type Statement, unless, variable } from "../unfold/statements.ts";

/** That an individual is in a class. Without one, it is about a new individual. */
export interface Supposition {
  readonly name: string;
  readonly individual?: Node;
}

const [UNMET, FAILS, SUBJECT, TYPE] = ["unmet", "fails", "subject", "type"].map((name) => `_ ${name}`);
const [S, K, X] = ["S", "K", "X"].map(variable);

/** Rules number things with literals, since an individual would be one more thing for the ontology to speak of. */
const label = (number: number): Term => ({
  kind: "literal",
  literal: { lexical: String(number), datatype: `${XSD}string` },
});

/** Questions about what the facts allow. Each puts all its cases to one engine, with a way out for each case. */
export class Trials {
  constructor(
    private readonly rules: RuleSet,
    private readonly source: FactSource,
    private readonly options: Pick<EngineOptions, "uniqueNames" | "magicSets" | "checkpoint">,
  ) {}

  /** For each set of statements, whether no model has them all. */
  areImpossible<T>(sets: readonly (readonly T[])[], statementOf: (member: T) => Statement): boolean[] {
    const members = new Map([...new Set(sets.flat())].map((member, at) => [member, at]));
    const keys = sets.map((set) =>
      set
        .map((member) => members.get(member) as number)
        .sort()
        .join(),
    );
    const distinct = new Map([...new Set(keys)].map((key, at) => [key, at]));
    const engine = this.engineWith([
      ...[...members].flatMap(([member, at]): Rule[] => {
        const statement = statementOf(member);
        const newcomers = constantsIn(statement)
          .filter(isHidden)
          .map((name) => ({ head: [atom(HU, individual(name))], body: [] }));
        return [unless(statement, atom(UNMET, label(at)), []), ...newcomers];
      }),
      ...[...distinct].flatMap(([key, at]) =>
        (key ? key.split(",") : []).map((member) => ({
          head: [atom(FAILS, label(at))],
          body: [atom(UNMET, label(Number(member)))],
        })),
      ),
    ]);
    const failing = new Set(this.numbers(engine.answer({ variables: ["S"], body: [atom(FAILS, S)] }).rows));
    return keys.map((key) => failing.has(distinct.get(key) as number));
  }

  /** For each supposition, the candidates that its individual is then in; nothing if it cannot hold. */
  suppose(suppositions: readonly Supposition[], candidates: readonly string[]): (Set<string> | undefined)[] {
    if (suppositions.length === 0) return [];
    const engine = this.engineWith([
      ...suppositions.flatMap(({ name, individual: given }, at): Rule[] => {
        const subject = individual(given ?? `_:prototype${at}`);
        const heads = [
          [atom(HU, subject)],
          [atom(SUBJECT, label(at), subject)],
          [atom(name, subject), atom(FAILS, label(at))],
        ];
        return heads.map((head) => ({ head, body: [] }));
      }),
      ...candidates.map((name, at) => ({ head: [atom(TYPE, X, label(at))], body: [atom(name, X)] })),
    ]);
    const { excepted, rows } = engine.answerUnless(
      { variables: ["S", "K"], body: [atom(SUBJECT, S, X), atom(TYPE, X, K)] },
      FAILS,
    );
    const found: (Set<string> | undefined)[] = suppositions.map(() => new Set());
    const pairs = this.numbers(rows);
    for (let at = 0; at < pairs.length; at += 2) found[pairs[at]]?.add(candidates[pairs[at + 1]]);
    for (const at of this.numbers(excepted)) found[at] = undefined;
    return found;
  }

  private engineWith(rules: readonly Rule[]): Engine {
    const { uniqueNames, magicSets, checkpoint } = this.options;
    return new Engine(joinRules([this.rules, { rules, atMost: [], successors: [] }]), this.source, {
      uniqueNames,
      magicSets,
      checkpoint,
    });
  }

  private numbers(ids: Int32Array): number[] {
    return this.source.nodesOf(ids).map((node) => Number(decodeLiteral(node).lexical));
  }
}
