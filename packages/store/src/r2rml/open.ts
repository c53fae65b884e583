import type { Snapshot } from "../model.ts";
import type { MappingDocument } from "./mapping/model.ts";

export interface MappedDatabase {
  /** The rows as they are now. Unless the database is in WAL mode, its writers wait until the snapshot is closed. */
  snapshot(): Snapshot;
  close(): void;
}

/** Opens the user's own SQLite tables, read-only, through an R2RML mapping. */
export async function openMapped(database: string, mapping: MappingDocument): Promise<MappedDatabase> {
  const { MappedSource } = await import("./source.ts");
  return new MappedSource(database, mapping);
}
