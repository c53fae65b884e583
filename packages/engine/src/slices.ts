import type { FactSource, IdRange, Node } from "@tyto/dlp";
import { catalogueOf } from "./catalogue.ts";
import { type Statistics, weightOf } from "./statistics.ts";

/** A part of the terms, between two fractions of them all. */
export interface Slice {
  readonly from: number;
  readonly to: number;
}

export const EVERYTHING: Slice = { from: 0, to: 1 };

/** About how many stored facts are about the terms of one slice. */
export const SLICE_FACTS = 1_000_000;
/** How many tuples a session is meant to hold for each of those facts. */
export const WEIGHT_PER_FACT = 2;
/** A slice that takes little work may be this many times as wide. */
const WIDEST = 4;

/** Terms that were loaded together have ids close together, and tend to depend on each other more than on the rest. */
export function idsIn({ from, to }: Slice, { idLimit }: FactSource): IdRange | undefined {
  if (idLimit === undefined) return undefined;
  const cut = (at: number): number => (at >= 1 ? 2 ** 31 - 1 : Math.floor(idLimit * at));
  return { from: cut(from), to: cut(to) };
}

/** For a source whose ids differ from one process to the next. It divides the answers, but not the work. */
export function isIn({ from, to }: Slice, node: Node): boolean {
  let hash = 0;
  for (let at = 0; at < node.length; at++) hash = Math.imul(hash ^ node.charCodeAt(at), 0x9e3779b1) >>> 0;
  return hash / 2 ** 32 >= from && hash / 2 ** 32 < to;
}

/** Whether the source has too many facts for one slice, and can be read by slices. */
export function isLarge(source: FactSource, sliceFacts = SLICE_FACTS): boolean {
  return source.idLimit !== undefined && !!source.scanIds && catalogueOf(source).facts > 2 * sliceFacts;
}

/**
 * Cuts work into slices that each fit in a fixed amount of memory, going by the work that those before have taken. Where
 * a slice reads far more than its share, most of that would be read again by the next, so they grow until that stops.
 *
 * @param work all the work so far
 */
export function* slicesOf(
  source: FactSource,
  within: Slice,
  work: () => Statistics,
  sliceFacts = SLICE_FACTS,
): Generator<Slice> {
  const { facts } = catalogueOf(source);
  let least = isLarge(source, sliceFacts) ? sliceFacts / facts : 1;
  for (let [from, width] = [within.from, least]; from < within.to; ) {
    const to = from + 1.25 * width < within.to ? from + width : within.to;
    const before = work();
    yield { from, to };
    const after = work();
    if (after.factsRead - before.factsRead > 2 * facts * width) least = 2 * width;
    const room = (WEIGHT_PER_FACT * sliceFacts) / (1 + weightOf(after) - weightOf(before));
    [from, width] = [to, Math.max(least, Math.min(width * room, (WIDEST * sliceFacts) / facts))];
  }
}
