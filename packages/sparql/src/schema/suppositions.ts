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

interface Case<Key> {
  readonly key: Key;
  readonly nodes: readonly Node[];
  readonly facts: readonly Fact[];
}

/**
 * An axiom follows just when it holds of fresh individuals: P ⊑ Q, say, if Q(a, b) is certain once P(a, b) is supposed.
 * Many suppositions share one engine, and one query tells in which of them a claim holds. That is exact where the rules
 * let no individual affect an unrelated one. Elsewhere it may find too much, so each finding is confirmed alone.
 */
export class Suppositions<Key> {
  /** Those that contradict the knowledge base. */
  readonly impossible = new Set<Key>();
  private readonly areApart: boolean;
  private readonly caseOf = new Map<Node, Case<Key>>();
  private readonly shared: Evaluator[] = [];
  private readonly alone = new Map<Case<Key>, Evaluator>();

  constructor(
    private readonly schema: Schema,
    private readonly theory: Theory,
    suppositions: Iterable<readonly [Key, Supposition]>,
  ) {
    this.areApart = isLocal(theory.rules);
    const cases: Case<Key>[] = [];
    for (const [key, suppose] of suppositions) {
      const [a, b, c] = ["a", "b", "c"].map((letter) => `_:supposed${cases.length}${letter}`);
      const facts = suppose(a, b, c);
      if (facts) cases.push({ key, nodes: [a, b, c], facts: [...facts, [SECOND, a, b], [THIRD, a, c]] });
      else this.impossible.add(key);
    }
    for (const each of cases) for (const node of each.nodes) this.caseOf.set(node, each);
    const pending = [cases];
    for (const group of pending) for (const next of group.length > 0 ? this.settle(group) : []) pending.push(next);
  }

  /** The suppositions under which a claim is certain, the impossible ones included. */
  entailing(claim: Claim): Key[] {
    const [a, b, c] = ["a", "b", "c"].map(variable);
    const query = { variables: ["a"], body: [atom(SECOND, a, b), atom(THIRD, a, c), ...claim(a, b, c)] };
    const casesIn = (evaluator: Evaluator): Case<Key>[] =>
      evaluator
        .nodesOf(evaluator.answer(query, this.schema.limits).rows)
        .flatMap((node) => this.caseOf.get(node) ?? []);
    const found = [...new Set(this.shared.flatMap(casesIn))];
    const certain = found.filter((each) => this.areApart || casesIn(this.evaluatorOf(each)).length > 0);
    return [...this.impossible, ...certain.map(({ key }) => key)];
  }

  /** Gives the groups that are still to be tried. */
  private settle(group: readonly Case<Key>[]): Case<Key>[][] {
    const evaluator = this.supposing(group);
    const verdict = evaluator.check(this.schema.limits);
    if (verdict.consistent) {
      this.shared.push(evaluator);
      if (group.length === 1) this.alone.set(group[0], evaluator);
      return [];
    }
    const involved = verdict.clashes.map(
      (clash) => new Set(evaluator.nodesOf(clash).flatMap((n) => this.caseOf.get(n) ?? [])),
    );
    const suspects = new Set(group.length === 1 ? group : involved.flatMap((set) => (set.size === 1 ? [...set] : [])));
    const rest = group.filter((each) => !suspects.has(each));
    const halves = [rest.slice(0, rest.length >> 1), rest.slice(rest.length >> 1)];
    if (!this.areApart && group.length > 1) return [...halves, ...[...suspects].map((each) => [each])];
    for (const { key } of suspects) this.impossible.add(key);
    return halves;
  }

  private evaluatorOf(one: Case<Key>): Evaluator {
    const known = this.alone.get(one);
    if (known) return known;
    const evaluator = this.supposing([one]);
    evaluator.check(this.schema.limits);
    this.alone.set(one, evaluator);
    return evaluator;
  }

  private supposing(group: readonly Case<Key>[]): Evaluator {
    const { rules, facts } = this.theory;
    const data = this.areApart ? withPredicates(facts, () => false) : facts;
    return this.schema.reasoner.evaluator(
      rules,
      overlay(
        data,
        group.flatMap((each) => each.facts),
      ),
    );
  }
}
