import type { Signature } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { BUILT_IN_ANNOTATION_PROPERTIES, type Source, toFunctional } from "@tyto/owl";
import { Store, type Update, type WriteMode } from "@tyto/store";
import type { Gap, LoadOptions, LoadReport, ReadSettings } from "../api.ts";
import { faultGap } from "../facts/faults.ts";
import { readNotes, writeNotes } from "../facts/notes.ts";
import { untagged } from "../facts/predicates.ts";
import { unconditionalGaps } from "../ontology/live-gaps.ts";
import { mergeSignatures } from "../ontology/signature.ts";
import { requireDocuments } from "../opening/files.ts";
import { admitGaps } from "../strict.ts";
import { pour } from "./pipeline.ts";

/** Adds or removes the assertions of documents, all or nothing. */
export async function loadDocuments(
  sources: readonly Source[],
  options: LoadOptions,
  limits: Limits,
): Promise<LoadReport> {
  requireDocuments(sources);
  const store = Store.open(options.database, { create: !options.remove });
  try {
    return await store.update(
      (update) => writeDocuments(update, options.remove ? "remove" : "add", sources, options, limits),
      (turn) => limits.wait(turn),
    );
  } finally {
    store.close();
  }
}

/** One step of an update. `known` has declarations beyond those of the store. */
export async function writeDocuments(
  update: Update,
  mode: WriteMode,
  sources: readonly Source[],
  settings: ReadSettings & { readonly known?: Signature },
  limits: Limits,
): Promise<LoadReport> {
  const before = update.snapshot();
  const known = mergeSignatures([readNotes(before.notes()).signature, ...(settings.known ? [settings.known] : [])]);
  const tagged = mode === "remove" && before.predicates().some(({ name }) => untagged("class", name) !== undefined);

  const annotations = new Set([...BUILT_IN_ANNOTATION_PROPERTIES, ...known.annotationProperties]);
  let gaps: Gap[] = [];
  let axiomsPassedOver = 0;
  const { facts, changed, illTyped } = await update.write(mode, async (writer) => {
    const schema = await pour(sources, { base: settings.base, known, tagged }, writer, limits);
    gaps = admitGaps(unconditionalGaps(schema.gaps), settings);
    axiomsPassedOver = schema.axioms.length;
    for (const property of schema.signature.annotationProperties) annotations.add(property);
    writeNotes(writer, { ...schema, passedOver: schema.axioms.map((axiom) => toFunctional(axiom)) }, mode);
    await limits.pause();
    limits.progress({ stage: "writing", done: 0, total: 0 });
  });
  for (const { property, subject, literal } of mode === "add" ? illTyped.first : []) {
    if (!annotations.has(property)) gaps.push(faultGap("illTyped", property, subject, literal));
  }
  return { facts, changed, axiomsPassedOver, gaps };
}
