import {
  type Changeable,
  Inputs,
  isFile,
  type LoadOptions,
  type LoadReport,
  readNotes,
  requireDocuments,
  sortFiles,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { type Snapshot, Store } from "@tyto/store";
import { transact } from "./transact.ts";

/**
 * A load that is undone if it ends in a clash. The ontology is the programs among the sources. With none, it is the
 * schema axioms that this load and earlier ones passed over.
 */
export async function loadChecked(
  sources: readonly Source[],
  { database, remove, base, strict, uniqueNames }: LoadOptions & { readonly uniqueNames?: boolean },
  limits: Limits,
): Promise<LoadReport> {
  const programs: readonly Source[] = sortFiles(sources.filter(isFile)).program;
  const documents = sources.filter((source) => !programs.includes(source));
  requireDocuments(documents);
  const settings = { base, strict, uniqueNames };
  const store = Store.open(database, { create: !remove });
  let inputs: Inputs | undefined;
  try {
    if (programs.length > 0) inputs = await Inputs.open({ files: programs, settings }, limits);
    const target: Changeable = {
      store,
      known: inputs?.ontology.signature,
      async reasonerOver(snapshot) {
        inputs ??= await Inputs.open({ files: [schemaIn(snapshot, database)], settings }, limits);
        return inputs.reasonerWith(snapshot, limits);
      },
    };
    return await transact(target, { ...settings, keepConsistent: true }, limits, (editor) =>
      editor.documents(remove ? "remove" : "add", documents),
    );
  } finally {
    inputs?.close();
    store.close();
  }
}

function schemaIn(snapshot: Snapshot, name: string): Source {
  const axioms = readNotes(snapshot.notes()).passedOver;
  return { name, text: `Ontology(\n${axioms.join("\n")}\n)` };
}
