import { type Changeable, change, distinctGaps, type Editor, type ReadSettings, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { ChangeReport, ChangeSettings } from "./api.ts";

/** Does the steps of `edit` in one transaction, and with `keepConsistent` undoes them if they end in a clash. */
export function transact<Report extends ChangeReport>(
  target: Changeable,
  { base, strict, keepConsistent }: ReadSettings & ChangeSettings,
  limits: Limits,
  edit: (editor: Editor) => Promise<Report>,
): Promise<Report> {
  const blame = async (reasoner: Reasoner): Promise<string[]> =>
    (await import("./blame.ts")).clashingFacts(reasoner, limits);
  let isChecked = false;
  const options = {
    base,
    strict,
    blame,
    // Removing facts makes no clash, and may be one of several steps that repair a knowledge base.
    get keepConsistent(): boolean {
      return isChecked;
    },
  };
  return change(target, options, limits, async (editor) => {
    const report = await edit(editor);
    isChecked = keepConsistent === true && report.added > 0;
    const unchecked = isChecked ? (await editor.reasoner()).theory.gaps : [];
    return { ...report, gaps: distinctGaps([...report.gaps, ...unchecked]) };
  });
}
