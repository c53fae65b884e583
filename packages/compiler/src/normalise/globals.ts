import { HU } from "@tyto/dlp";
import { atom, x } from "../atoms.ts";
import type { Checkpoint } from "../checkpoint.ts";
import { is, isNot, notLinked, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { NormalForm } from "./normal-form.ts";

/** A global class spreads along the edges to unnamed elements, and by a flag between the data's individuals. */
export function spreadGlobals(form: NormalForm, vocabulary: Vocabulary, checkpoint: Checkpoint): void {
  if (form.globals.length === 0) return;
  const roles = new Set(form.existentials.map(({ role }) => role).filter((role) => !vocabulary.property(role).data));
  for (const predicate of form.globals) {
    for (const role of roles) {
      checkpoint();
      form.clauses.push([isNot(predicate, X), notLinked(role, Y), is(predicate, Y)]);
      form.clauses.push([isNot(predicate, Y), notLinked(role, Y), is(predicate, X)]);
    }
    const [member, flag] = [atom(vocabulary.classes[predicate], x), atom(vocabulary.helper("g"))];
    form.rules.push({ head: [flag], body: [member] }, { head: [member], body: [flag, atom(HU, x)] });
  }
}
