import { type Id, type RuleSet, SAME_AS } from "@tyto/dlp";
import { addCertainMerges } from "../equality/certain.ts";
import { forbiddenMerges, storedPairs } from "../equality/distinctness.ts";
import { Merges } from "../equality/merges.ts";
import { mayEquate } from "../program/equality.ts";
import type { SessionOptions, Sessions } from "../sessions.ts";
import { EVERYTHING, idsIn, SLICE_FACTS, type Slice, slicesOf } from "../slices.ts";
import { hasNested } from "../unfold/frontier.ts";
import { isIndividual } from "../universe.ts";
import { sliceScope, WHOLE } from "./scope.ts";
import { type Verdict, verdictOf } from "./verdict.ts";

/** A cascade of merges takes a pass for each step that leaves its slice. After this many, the slices grow. */
const PATIENCE = 3;

/** Whether a check can go by slices, given enough facts. */
export const isDivisible = (rules: RuleSet, { magicSets }: SessionOptions): boolean =>
  magicSets !== false && !hasNested(rules);

/**
 * Checks all the facts, slice after slice. Merges may force more, so there are passes until one finds none.
 *
 * @param isAssumed looks for clashes only if that is the way to find out who is equal
 */
export function checkAll(sessions: Sessions, isAssumed: boolean): Verdict {
  sessions.merges = new Merges();
  return checkWithin(sessions, EVERYTHING, isAssumed && !hasNested(sessions.rules));
}

/**
 * One worker's share of the check, from the merges of `sessions`. A clash stands. The facts are consistent once shares
 * that cover them all end with the same merges.
 *
 * @returns nothing if there are merges by cases, which each share would have to know of those before it
 */
export function checkShare(sessions: Sessions, share: Slice): Verdict | undefined {
  const verdict = checkWithin(sessions, share, false);
  return verdict.consistent && (sessions.hasHadCases || sessions.cases.length > 0) ? undefined : verdict;
}

function checkWithin(sessions: Sessions, within: Slice, assumeConsistent: boolean): Verdict {
  const { rules, source, options, merges } = sessions;
  for (const pair of storedPairs(source, SAME_AS)) if (pair.every(isIndividual)) merges.union(...pair);
  const constrained = !assumeConsistent || mayEquate(rules);

  for (let pass = 0; ; pass++) {
    const clashes = forbiddenMerges(merges, source, options.uniqueNames ?? false);
    if (clashes.length > 0) return { consistent: false, clashes };
    sessions.restart(constrained);
    const sliceFacts = (options.sliceFacts ?? SLICE_FACTS) * 2 ** Math.max(0, pass - PATIENCE);
    const isSliced = constrained && isDivisible(rules, options);
    const slices = isSliced ? slicesOf(source, within, () => sessions.statistics, sliceFacts) : [within];
    const found = checkSlices(sessions, slices, assumeConsistent);
    if (found) return verdictOf(sessions, found);
  }
}

/** @returns the clashes of the first slice that has any; nothing if there has to be another pass */
function checkSlices(sessions: Sessions, slices: Iterable<Slice>, assumeConsistent: boolean): Id[][] | undefined {
  let isSettled = true;
  let wasMerging: boolean | undefined;
  for (const slice of slices) {
    const ids = slice.to - slice.from < 1 ? idsIn(slice, sessions.source) : undefined;
    const outcome = sessions.attempt((session) => {
      const { workspace } = session;
      const scope = ids ? sliceScope(workspace, ids) : WHOLE;
      if (addCertainMerges(workspace, sessions.merges, scope) || !isSettled) return undefined;
      const clashes = assumeConsistent && !workspace.program.equates ? [] : session.clashes(scope);
      return { clashes, cases: session.admitted(), merging: workspace.program.merging };
    });
    if (outcome?.clashes.length) return outcome.clashes;
    isSettled = !!outcome;
    sessions.cases = outcome?.cases ?? [];
    // With merges by cases the program is another, and gives its instances to other slices.
    wasMerging ??= outcome?.merging;
    if (outcome && outcome.merging !== wasMerging) return undefined;
    // After the last slice, a query is to set up only what it needs.
    if (ids) sessions.restart(slice.to < 1);
  }
  return isSettled ? [] : undefined;
}
