import type { FactSource, IdRange, Node } from "@tyto/dlp";

/** One of `of` parts of a query's answers. */
export interface Slice {
  readonly index: number;
  readonly of: number;
}

/** Terms that were loaded together have ids close together, and tend to depend on each other more than on the rest. */
export function idsIn({ index, of }: Slice, { idLimit }: FactSource): IdRange | undefined {
  if (idLimit === undefined) return undefined;
  const cut = (at: number): number => (at === of ? 2 ** 31 : Math.floor((idLimit * at) / of));
  return { from: cut(index), to: cut(index + 1) };
}

/** For a source whose ids differ from one process to the next. It divides the answers, but not the work. */
export function isIn({ index, of }: Slice, node: Node): boolean {
  let hash = 0;
  for (let at = 0; at < node.length; at++) hash = (Math.imul(hash, 31) + node.charCodeAt(at)) >>> 0;
  return hash % of === index;
}
