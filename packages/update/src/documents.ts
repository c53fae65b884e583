import { type Inputs, type LoadReport, requireDocuments } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { ChangeReport, ChangeSettings } from "./api.ts";
import { transact } from "./transact.ts";

/** Removes the assertions of some documents and then adds those of others, all or nothing. */
export async function changeByDocuments(
  inputs: Inputs,
  documents: Readonly<Record<"add" | "remove", readonly Source[]>>,
  settings: ChangeSettings,
  limits: Limits,
): Promise<ChangeReport> {
  requireDocuments([...documents.remove, ...documents.add]);
  return transact(inputs.changeable(), { ...inputs.settings, ...settings }, limits, async (editor) => {
    const step = async (mode: "add" | "remove"): Promise<LoadReport> =>
      documents[mode].length > 0
        ? editor.documents(mode, documents[mode])
        : { facts: 0, changed: 0, axiomsPassedOver: 0, gaps: [] };
    const removal = await step("remove");
    const addition = await step("add");
    if (removal.axiomsPassedOver + addition.axiomsPassedOver > 0) {
      limits.warn("schema axioms were passed over: the ontology of an open knowledge base does not change");
    }
    return { added: addition.changed, removed: removal.changed, gaps: [...removal.gaps, ...addition.gaps] };
  });
}
