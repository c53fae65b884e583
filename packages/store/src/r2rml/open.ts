import type { Snapshot } from "../model.ts";
import type { MappingDocument } from "./mapping/model.ts";
import type { Triple } from "./triples.ts";

export interface MappedDatabase {
  /** The rows as they are now. Unless the database is in WAL mode, its writers wait until the snapshot is closed. */
  snapshot(): Snapshot;
  /** All that one state of the rows gives, in batches. */
  triples(): Iterable<readonly Triple[]>;
  readonly prefixes: Readonly<Record<string, string>>;
  close(): void;
}

/** Opens the user's own SQLite tables, read-only, through R2RML mappings. */
export async function openMapped(database: string, ...mappings: readonly MappingDocument[]): Promise<MappedDatabase> {
  const { MappedSource } = await import("./source.ts");
  return new MappedSource(database, mappings);
}
