import {
  DIFFERENT_FROM,
  DIFFERENT_IN,
  type FactSource,
  HU,
  type Id,
  type RuleSet,
  SAME_AS,
  Sort,
  sortOf,
  termsOf,
} from "@tyto/dlp";
import { atomsOf, groupBy, inspectedPredicates, type Tuple, tuplesIn } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";

/** An individual that the rules name can bear on any other, with no fact between them. It starts this far away. */
const DISTANCE_OF_CONSTANTS = 3;

export interface World {
  readonly rules: RuleSet;
  readonly facts: FactSource;
}

export const tupleKey = ({ predicate, terms }: Tuple): string => `${terms} ${predicate}`;

/**
 * Ever larger sets of facts around the seeds, nearest first, each at least twice the last. The last is
 * all the facts, so one of them has whatever is sought.
 */
export function* neighbourhoods(world: World, seeds: readonly Id[], limits: Limits): Iterable<readonly Tuple[]> {
  const found = new Map<string, Tuple>();
  const add = (tuples: Iterable<Tuple>): void => {
    for (const tuple of tuples) found.set(tupleKey(tuple), tuple);
    limits.checkpoint();
  };
  let tried = 0;
  for (const ring of rings(world, seeds)) {
    add(ring);
    if (found.size <= 2 * tried) continue;
    tried = found.size;
    yield [...found.values()];
  }
  if (found.size > tried) yield [...found.values()];
  for (const predicate of world.facts.predicates()) add(tuplesIn(predicate, world.facts.scan(predicate)));
  yield [...found.values()];
}

/**
 * The facts that the rules can use, by distance from the seeds. One of n edges of a kind at a node is 1 + log n long, so
 * a student's advisor and the advisor's courses come before the other members of the department.
 */
function* rings({ rules, facts }: World, seeds: readonly Id[]): Iterable<Tuple[]> {
  const atoms = atomsOf(rules);
  const used = new Set([HU, SAME_AS, DIFFERENT_FROM, DIFFERENT_IN]);
  for (const each of atoms) if (each.kind === "predicate") used.add(each.predicate);
  for (const { predicate, guard = HU } of rules.atMost) used.add(predicate).add(guard);
  const inspected = inspectedPredicates(rules);
  const constants = atoms.flatMap(termsOf).flatMap((term) => (term.kind === "individual" ? [term.name] : []));
  const leadsTo = ({ predicate, terms }: Tuple): Id[] =>
    terms.filter((id) => sortOf(id) !== Sort.literal || inspected.has(predicate));

  const visited = new Set<Id>();
  const waiting: Tuple[][][] = [];
  for (let distance = 0; distance <= DISTANCE_OF_CONSTANTS || distance < waiting.length; distance++) {
    const ring = (waiting[distance] ?? []).flat();
    const reached = new Set(distance === 0 ? seeds : ring.flatMap(leadsTo));
    if (distance === DISTANCE_OF_CONSTANTS) for (const name of new Set(constants)) reached.add(facts.idOf(name));
    const fresh = Int32Array.from(reached).filter((id) => !visited.has(id));
    for (const id of fresh) visited.add(id);
    for (const bundle of bundlesAt(fresh, facts, used)) {
      if (bundle[0].terms.length === 1) {
        ring.push(bundle[0]);
      } else {
        const further = distance + 1 + Math.floor(Math.log2(bundle.length));
        waiting[further] ??= [];
        waiting[further].push(bundle);
      }
    }
    yield ring;
  }
}

/** For each node, predicate and direction, the facts there. */
function* bundlesAt(nodes: Int32Array, facts: FactSource, used: ReadonlySet<string>): Iterable<Tuple[]> {
  if (nodes.length === 0) return;
  for (const predicate of facts.predicates()) {
    if (!used.has(predicate.name)) continue;
    for (const column of ([0, 1] as const).slice(0, predicate.arity)) {
      const tuples = tuplesIn(predicate, facts.probe(predicate, column, nodes));
      yield* groupBy(tuples, ({ terms }) => terms[column]).values();
    }
  }
}
