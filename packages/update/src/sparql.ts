import { type Fact, type Gap, type Inputs, nearMisses } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import { parseUpdate } from "@tyto/sparql";
import type { ChangeReport, ChangeSettings } from "./api.ts";
import { transact } from "./transact.ts";

/** For those whose changes have to outlast the process. */
export function requireDatabase({ storeCount }: Inputs): void {
  if (storeCount === 1) return;
  const advice = storeCount === 0 ? "; tyto load makes one" : "";
  throw new InputError(`updates need one Tyto database among the files, and there are ${storeCount}${advice}`);
}

/** Does the operations of a SPARQL 1.1 Update request in their order, all or nothing. */
export async function updateBySparql(
  inputs: Inputs,
  { text, file }: { readonly text: string; readonly file?: string },
  settings: ChangeSettings,
  limits: Limits,
): Promise<ChangeReport> {
  return transact(inputs.changeable(), { ...inputs.settings, ...settings }, limits, async (editor) => {
    const committed = await inputs.reasoner(limits);
    try {
      const gaps: Gap[] = [];
      let [added, removed, kept] = [0, 0, 0];
      const operations = await parseUpdate(committed, text, limits, file);
      if (operations.length === 0) limits.warn(`${file ?? "the update"} has no operation`);
      for (const operation of operations) {
        const sees = operation.hasPattern && added + removed > 0 ? await editor.reasoner() : committed;
        const change = await operation.changeIn(sees, limits);
        const gone = await editor.facts("remove", change.remove);
        removed += gone;
        kept += new Set(change.remove.map((fact) => fact.join(" "))).size - gone;
        added += await editor.facts("add", change.add);
        gaps.push(...change.gaps);
        warnOfTypos(change.add, inputs, limits);
      }
      if (kept > 0)
        limits.warn(
          `not stored, and so not deleted: ${kept} of the facts; what is inferred, or comes from another file, stays`,
        );
      limits.progress({ stage: "writing", done: 0, total: 0 });
      return { added, removed, gaps };
    } finally {
      committed.close();
    }
  });
}

function warnOfTypos(facts: readonly Fact[], { ontology }: Inputs, limits: Limits): void {
  const arities = new Map(facts.map(([name, , object]) => [name, object === undefined ? 1 : 2] as const));
  const used = Array.from(arities, ([name, arity]) => ({ name, arity }));
  for (const warning of nearMisses(used, ontology.signature, "update")) limits.warn(warning);
}
