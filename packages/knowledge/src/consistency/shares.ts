import type { Id } from "@tyto/dlp";
import { Merges, type SavedMerges, type Slice, type Verdict } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import type { Theory } from "../ontology/theory.ts";
import type { Clearance } from "./clearance.ts";
import type { Evaluator } from "./evaluator.ts";

/** What one worker's share of a check found, as plain data. */
export type Share =
  | { readonly kind: "merges"; readonly merges: SavedMerges; readonly rank: number }
  | { readonly kind: "clashes"; readonly clashes: readonly (readonly Id[])[] }
  | { readonly kind: "indivisible" };

/** Has each worker check its share, going on from some merges. */
export type Sharing = (start: Clearance) => Promise<readonly Share[]>;

/** Merges that keep crossing from one share to another are better found by one thread. */
const MOST_ROUNDS = 4;

export function shareOf(evaluator: Evaluator, slice: Slice, limits: Limits): Share {
  const { facts } = evaluator;
  const verdict = evaluator.checkShare(slice, limits);
  if (!verdict) return { kind: "indivisible" };
  // An id that only this thread has given means nothing to another.
  const isLasting = (id: Id): boolean => id < (facts.idLimit ?? 0);
  if (!verdict.consistent) return { kind: "clashes", clashes: verdict.clashes.map((ids) => ids.filter(isLasting)) };
  const { merges } = verdict.certificate;
  return { kind: "merges", merges: merges.save(facts, facts.idLimit ?? 0, true), rank: merges.rank };
}

/** Rounds of shares, until all have been checked under the same merges. Nothing, if that does not come about. */
export async function checkInShares({ facts }: Theory, sharing: Sharing): Promise<Verdict | undefined> {
  const merges = new Merges();
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const shares = await sharing({ certificate: { merges: merges.save(facts, facts.idLimit ?? 0, true), cases: [] } });
    const clashes = shares.flatMap((share) => (share.kind === "clashes" ? share.clashes : []));
    if (clashes.length > 0) return { consistent: false, clashes };
    const found = shares.filter((share) => share.kind === "merges");
    if (found.length < shares.length) return undefined;
    for (const share of found) merges.absorb(share.merges, facts);
    if (found.every(({ rank }) => rank === merges.rank))
      return { consistent: true, certificate: { merges, cases: [] } };
  }
  return undefined;
}
