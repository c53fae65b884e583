import type { Limits } from "@tyto/limits";
import { BUILT_IN_ANNOTATION_PROPERTIES, toFunctional } from "@tyto/owl";
import { Store } from "@tyto/store";
import type { LoadOptions, LoadReport } from "../api.ts";
import { faultGap } from "../facts/faults.ts";
import { declarationsIn, writeNotes } from "../facts/notes.ts";
import { unconditionalGaps } from "../ontology/live-gaps.ts";
import { requireDocuments } from "../opening/files.ts";
import { admitGaps } from "../strict.ts";
import { pour } from "./pipeline.ts";

/** Adds or removes the assertions of documents, all or nothing. */
export async function loadDocuments(
  files: readonly string[],
  options: LoadOptions,
  limits: Limits,
): Promise<LoadReport> {
  requireDocuments(files);
  const { database, remove, base } = options;
  const mode = remove ? "remove" : "add";
  const store = Store.open(database, { create: !remove });
  try {
    const known = declarationsIn(store);
    const writer = store.write(mode);
    const schema = await pour(files, { base, known }, writer, limits);
    const gaps = admitGaps(unconditionalGaps(schema.gaps), options);
    writeNotes(writer, { ...schema, passedOver: schema.axioms.map((axiom) => toFunctional(axiom)) }, mode);
    await limits.pause();
    limits.progress({ stage: "writing", done: 0, total: 0 });
    const { facts, changed, illTyped } = writer.commit();

    const declared = [...known.annotationProperties, ...schema.signature.annotationProperties];
    for (const { property, subject, literal } of remove ? [] : illTyped.first) {
      if (BUILT_IN_ANNOTATION_PROPERTIES.has(property) || declared.includes(property)) continue;
      gaps.push(faultGap("illTyped", property, subject, literal));
    }
    return { facts, changed, axiomsPassedOver: schema.axioms.length, gaps };
  } finally {
    store.close();
  }
}
