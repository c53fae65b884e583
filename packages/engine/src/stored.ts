import type { FactSource, IdRange, Rows, StoredPredicate } from "@tyto/dlp";

/** The stored facts of a predicate. Those of several classes may be read as one. */
export interface Stored extends StoredPredicate {
  readonly parts?: readonly StoredPredicate[];
}

export function unionOf(name: string, parts: readonly StoredPredicate[]): Stored {
  return { name, arity: 1, count: parts.reduce((sum, { count }) => sum + count, 0), parts };
}

export const partsOf = (stored: Stored): readonly StoredPredicate[] => stored.parts ?? [stored];

export function* scan(source: FactSource, stored: Stored): Rows {
  for (const part of partsOf(stored)) yield* source.scan(part);
}

export function* scanIds(source: FactSource, stored: Stored, column: 0 | 1, ids: IdRange): Rows {
  for (const part of partsOf(stored)) yield* source.scanIds?.(part, column, ids) ?? [];
}

export function* probe(source: FactSource, stored: Stored, column: 0 | 1, keys: Int32Array): Rows {
  for (const part of partsOf(stored)) yield* source.probe(part, column, keys);
}
