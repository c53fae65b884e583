import { type FactSource, type Id, type Rows, Sort, type StoredPredicate, sortOf } from "@tyto/dlp";
import { factsOf, overlay, type Theory, tuplesIn } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Obligation } from "./claims.ts";
import { tupleKey, type World } from "./neighbourhood.ts";
import type { Trials } from "./trials.ts";

/**
 * Tries a claim on all the data. If it follows, these are the individuals from which to look for a proof.
 *
 * @param theory Present if the world is this theory with nothing left out, whose verdict may be known.
 */
export function seedsOf(trials: Trials, world: World, theory: Theory | undefined, limits: Limits): Id[] | undefined {
  const { reasoner, claim } = trials;
  const idsOf = (nodes: readonly string[]): Id[] => nodes.map((node) => world.facts.idOf(node));
  if (theory && !claim.statement) {
    const finding = reasoner.check(limits);
    return finding.consistent ? undefined : idsOf(finding.clashes[0] ?? []);
  }
  const seedsFor = ({ assumptions, goal, hasFreshNames }: Obligation): readonly Id[] | undefined => {
    if (goal && assumptions.length === 0) {
      const evaluator = theory
        ? reasoner.consistent(limits, theory)
        : reasoner.evaluator(world.rules, world.facts, { assumeConsistent: true });
      return evaluator.holds(goal, limits) ? [] : undefined;
    }
    const assumed = assumptions.flatMap(({ axiom }) => factsOf(axiom));
    const options = hasFreshNames ? { uniqueNames: false } : {};
    const evaluator = reasoner.evaluator(world.rules, overlay(world.facts, assumed), options);
    const verdict = evaluator.check(limits);
    if (!verdict.consistent) return (verdict.clashes[0] ?? []).filter((id) => sortOf(id) !== Sort.successor);
    return goal && evaluator.holds(goal, limits)
      ? assumptions.flatMap(({ tuples }) => tuples.flatMap(({ terms }) => terms))
      : undefined;
  };
  const seeds = idsOf(claim.individuals);
  for (const obligation of claim.obligations) {
    const more = seedsFor(obligation);
    if (!more) return undefined;
    seeds.push(...more);
  }
  return seeds;
}

/** A source without the facts that have these keys. */
export function withoutFacts(source: FactSource, keys: ReadonlySet<string>): FactSource {
  const affected = new Set([...keys].map((key) => key.slice(key.indexOf(" ") + 1)));
  if (affected.size === 0) return source;
  function* sift(predicate: StoredPredicate, batches: Rows): Rows {
    if (!affected.has(predicate.name)) return yield* batches;
    for (const rows of batches) {
      const kept = [...tuplesIn(predicate, [rows])].filter((tuple) => !keys.has(tupleKey(tuple)));
      yield Int32Array.from(kept.flatMap(({ terms }) => terms));
    }
  }
  return {
    predicates: () => source.predicates(),
    scan: (predicate) => sift(predicate, source.scan(predicate)),
    probe: (predicate, column, ids) => sift(predicate, source.probe(predicate, column, ids)),
    idOf: (node) => source.idOf(node),
    nodesOf: (ids) => source.nodesOf(ids),
  };
}
