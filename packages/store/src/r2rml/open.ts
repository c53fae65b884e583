import type { Snapshot } from "../model.ts";

export interface MappingOptions {
  /** What goes before relative IRIs. */
  readonly base?: string;
}

export interface MappedDatabase {
  /** The rows as they are now. Unless the database is in WAL mode, its writers wait until the snapshot is closed. */
  snapshot(): Snapshot;
  close(): void;
}

/** Opens the user's own SQLite tables, read-only, through an R2RML mapping. */
export async function openMapped(
  database: string,
  mappingFile: string,
  { base }: MappingOptions = {},
): Promise<MappedDatabase> {
  const { MappedSource } = await import("./source.ts");
  return new MappedSource(database, mappingFile, base);
}
