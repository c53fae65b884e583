import {
  type Changeable,
  change,
  distinctGaps,
  type Editor,
  type Outcome,
  type ReadSettings,
  type Reasoner,
} from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { ChangeSettings } from "./api.ts";

/** Does the steps of `edit` in one transaction, and with `keepConsistent` undoes them if they end in a clash. */
export function transact<Report extends Outcome>(
  target: Changeable,
  { base, strict, keepConsistent }: ReadSettings & ChangeSettings,
  limits: Limits,
  edit: (editor: Editor) => Promise<Report>,
): Promise<Report> {
  const blame = async (reasoner: Reasoner): Promise<string[]> =>
    (await import("./blame.ts")).clashingFacts(reasoner, limits);
  return change(target, { base, strict, keepConsistent, blame }, limits, async (editor) => {
    const report = await edit(editor);
    if (!keepConsistent || !editor.hasAdded) return report;
    const { ontology, theory } = await editor.reasoner();
    if (ontology.programs.length === 0 && (await ontology.schemaAxioms()).length === 0) {
      limits.warn("no ontology is among the files, so the facts are checked only against each other");
    }
    return { ...report, gaps: distinctGaps([...report.gaps, ...theory.gaps]) };
  });
}
