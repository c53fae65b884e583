import { Store, type Writer } from "@tyto/store";
import type { Context } from "../files/documents.ts";
import type { Job } from "../job.ts";
import type { Schema } from "../schema/schema.ts";
import { writeNotes } from "./notes.ts";
import { pour } from "./pipeline.ts";

export interface Stored {
  readonly store: Store;
  readonly schema: Schema;
}

/** Documents that are used as they are. Their facts stay in memory, so that no file is left behind. */
export function storeDocuments(files: readonly string[], context: Context, job: Job): Promise<Stored> {
  return storeInMemory((writer) => pour(files, context, writer, job));
}

export async function storeInMemory(fill: (writer: Writer) => Promise<Schema>): Promise<Stored> {
  const store = Store.open(":memory:", { create: true });
  const writer = store.write("add");
  const schema = await fill(writer);
  writeNotes(writer, { ...schema, passedOver: [] }, "add");
  writer.commit();
  return { store, schema };
}
