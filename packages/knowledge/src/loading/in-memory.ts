import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { Store, type Writer } from "@tyto/store";
import { writeNotes } from "../facts/notes.ts";
import type { Schema } from "../ontology/schema.ts";
import type { Context } from "../opening/documents.ts";
import { pour } from "./pipeline.ts";

export interface Stored {
  readonly store: Store;
  readonly schema: Schema;
}

/** Documents that are used as they are. Their facts stay in memory, so that no file is left behind. */
export function storeDocuments(sources: readonly Source[], context: Context, limits: Limits): Promise<Stored> {
  return storeInMemory((writer) => pour(sources, context, writer, limits));
}

export async function storeInMemory(fill: (writer: Writer) => Promise<Schema>): Promise<Stored> {
  const store = Store.open(":memory:", { create: true });
  const writer = store.write("add");
  const schema = await fill(writer);
  writeNotes(writer, { ...schema, passedOver: [] }, "add");
  writer.commit();
  return { store, schema };
}
