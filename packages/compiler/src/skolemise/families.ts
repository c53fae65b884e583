import { valueSet } from "@tyto/datatypes";
import type { Checkpoint } from "../checkpoint.ts";
import { isNot, type Role, X } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { AtMost, Existential, NormalForm } from "../normalise/normal-form.ts";
import type { RBox } from "../normalise/rbox.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import type { Family } from "./family.ts";
import { nest } from "./nesting.ts";
import { isCountedBy } from "./sums.ts";

/**
 * Decides which existentials share a function symbol. Where `≥m R.C` and `≤n R.C` cannot both hold, a clause that
 * says so is added, so that neither saturation nor the engine has to find that out by counting.
 */
export function familiesOf(form: NormalForm, vocabulary: Vocabulary, rbox: RBox, checkpoint?: Checkpoint): Family[] {
  const functional = new Set(
    form.atMost.flatMap(({ guard, limit, role }) => (guard === undefined && limit === 1 ? role : [])),
  );
  const counting = new MultiMap<Role, AtMost>();
  for (const restriction of form.atMost) counting.add(restriction.qualifies?.role ?? restriction.role, restriction);
  const shared = new Map<Role, Existential[]>();
  const families: Family[] = [];

  for (const existential of form.existentials) {
    const { trigger, count, role, filler } = existential;
    const { data } = vocabulary.property(role);
    if (data && filler !== undefined && valueSet(dataRange(vocabulary.ranges, filler)).size(count) < count) {
      form.clauses.push([isNot(trigger, X)]);
      families.push({ existentials: [existential], data, outnumbers: form.atMost });
      continue;
    }

    const supers = [...rbox.supers(role)];
    const highest = supers
      .filter((other) => count === 1 && functional.has(other))
      .sort((a, b) => rbox.supers(a).size - rbox.supers(b).size || a - b)
      .at(0);
    if (highest !== undefined) {
      const existentials = shared.get(highest) ?? [];
      if (existentials.push(existential) === 1) families.push({ existentials, data, under: highest, outnumbers: [] });
      shared.set(highest, existentials);
      continue;
    }

    const outnumbers = (count > 1 ? supers : [])
      .flatMap((sup) => counting.all(sup))
      .filter((other) => count > other.limit && isCountedBy(other, existential, rbox));
    for (const { guard } of outnumbers) {
      form.clauses.push([isNot(trigger, X), ...(guard === undefined ? [] : [isNot(guard, X)])]);
    }
    families.push({ existentials: [existential], data, outnumbers });
  }
  return nest(families, form, rbox, new Set(vocabulary.nominals.values()), checkpoint);
}
