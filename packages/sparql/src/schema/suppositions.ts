import type { BodyAtom, Node, Term } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import { atom, type Evaluator, type Fact, overlay, type Theory, variable, withPredicates } from "@tyto/knowledge";
import type { Schema } from "./schema.ts";

/** Facts about up to three fresh individuals. Nothing stands for what cannot be so. */
export type Supposition = (a: Node, b: Node, c: Node) => readonly Fact[] | undefined;

/** Atoms about the same three. */
export type Claim = (a: Term, b: Term, c: Term) => readonly BodyAtom[];

/** Lead from the first individual of a supposition to the other two. */
const [SECOND, THIRD] = ["_second", "_third"];

/**
 * An axiom follows just when it holds of fresh individuals: P ⊑ Q, say, if Q(a, b) is certain once P(a, b) is supposed.
 * Where the rules let no individual affect an unrelated one, all suppositions share one engine, and one query tells in
 * which of them a claim holds.
 */
export class Suppositions<Key> {
  /** Those that contradict the knowledge base. */
  readonly impossible = new Set<Key>();
  private readonly owners = new Map<Node, Key>();
  private readonly evaluators: Evaluator[] = [];

  constructor(
    private readonly schema: Schema,
    private readonly theory: Theory,
    suppositions: Iterable<readonly [Key, Supposition]>,
  ) {
    const cases: Case<Key>[] = [];
    for (const [key, suppose] of suppositions) {
      const [a, b, c] = ["a", "b", "c"].map((letter) => `_:supposed${cases.length}${letter}`);
      const facts = suppose(a, b, c);
      if (facts) cases.push({ key, nodes: [a, b, c], facts: [...facts, [SECOND, a, b], [THIRD, a, c]] });
      else this.impossible.add(key);
    }
    for (const { key, nodes } of cases) this.owners.set(nodes[0], key);
    const isApart = isLocal(theory.rules);
    const pending = isApart ? [cases] : cases.map((each) => [each]);
    for (const group of pending) if (group.length > 0) pending.push(...this.settle(group, isApart));
  }

  /** The suppositions under which a claim is certain, the impossible ones included. */
  entailing(claim: Claim): Key[] {
    const [a, b, c] = ["a", "b", "c"].map(variable);
    const query = { variables: ["a"], body: [atom(SECOND, a, b), atom(THIRD, a, c), ...claim(a, b, c)] };
    const keys = new Set(this.impossible);
    for (const evaluator of this.evaluators) {
      for (const node of evaluator.nodesOf(evaluator.answer(query, this.schema.limits).rows)) {
        if (this.owners.has(node)) keys.add(this.owners.get(node) as Key);
      }
    }
    return [...keys];
  }

  /** Gives the groups that are still to be tried. */
  private settle(group: readonly Case<Key>[], isApart: boolean): Case<Key>[][] {
    const { reasoner, limits } = this.schema;
    const data = isApart ? withPredicates(this.theory.facts, () => false) : this.theory.facts;
    const supposed = group.flatMap(({ facts }) => facts);
    const evaluator = reasoner.evaluator(this.theory.rules, overlay(data, supposed));
    const verdict = evaluator.check(limits);
    if (verdict.consistent) {
      this.evaluators.push(evaluator);
      return [];
    }
    const caseOf = new Map(group.flatMap((each) => each.nodes.map((node) => [node, each] as const)));
    const suspects = verdict.clashes.map(
      (clash) => new Set(evaluator.nodesOf(clash).flatMap((n) => caseOf.get(n) ?? [])),
    );
    const culprits = new Set(group.length === 1 ? group : suspects.flatMap((set) => (set.size === 1 ? [...set] : [])));
    for (const { key } of culprits) this.impossible.add(key);
    const rest = group.filter((each) => !culprits.has(each));
    return [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
  }
}

interface Case<Key> {
  readonly key: Key;
  readonly nodes: readonly Node[];
  readonly facts: readonly Fact[];
}
