export { combine } from "./combine/combine.ts";
export type {
  IllTypedFact,
  IrregularLiterals,
  Ledger,
  MergeUpdate,
  Snapshot,
  Standing,
  WriteMode,
  WriteReport,
} from "./model.ts";
export { type MappedDatabase, openMapped } from "./r2rml/open.ts";
export { starterMapping } from "./r2rml/starter.ts";
export { isDatabase } from "./sqlite/connection.ts";
export { Store, type StoreOptions } from "./store.ts";
export { type Batch, Batcher } from "./writing/batch.ts";
export type { Update } from "./writing/update.ts";
export type { Writer } from "./writing/writer.ts";
