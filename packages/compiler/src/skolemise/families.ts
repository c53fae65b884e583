import { valueSet } from "@tyto/datatypes";
import { isNot, type Role, X } from "../clause.ts";
import type { AtMost, Existential, NormalForm } from "../normalise/normal-form.ts";
import type { RBox } from "../normalise/rbox.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import { nest } from "./nesting.ts";
import { isCountedBy } from "./sums.ts";

/**
 * The function symbols of one `≥n` and of the smaller ones that it takes in, or the one symbol that all existentials
 * under a functional role share.
 */
export interface Family {
  readonly existentials: readonly Existential[];
  readonly data: boolean;
  /** The functional role, if it has one. */
  readonly under?: Role;
  /** The at-most restrictions that its trigger contradicts outright, and that it therefore never meets. */
  readonly outnumbers: readonly AtMost[];
}

/**
 * Decides which existentials share a function symbol. Where `≥m R.C` and `≤n R.C` cannot both hold, a clause that
 * says so is added, so that neither saturation nor the engine has to find that out by counting.
 */
export function familiesOf(form: NormalForm, vocabulary: Vocabulary, rbox: RBox): Family[] {
  const functional = form.atMost
    .filter(({ guard, limit }) => guard === undefined && limit === 1)
    .map(({ role }) => role);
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

    const highest = functional
      .filter((other) => count === 1 && rbox.implies(role, other))
      .sort((a, b) => rbox.supers(a).size - rbox.supers(b).size)
      .at(0);
    if (highest !== undefined) {
      const existentials = shared.get(highest) ?? [];
      if (existentials.push(existential) === 1) families.push({ existentials, data, under: highest, outnumbers: [] });
      shared.set(highest, existentials);
      continue;
    }

    const outnumbers = form.atMost.filter((other) => count > other.limit && isCountedBy(other, existential, rbox));
    for (const { guard } of outnumbers) {
      form.clauses.push([isNot(trigger, X), ...(guard === undefined ? [] : [isNot(guard, X)])]);
    }
    families.push({ existentials: [existential], data, outnumbers });
  }
  return nest(families, form, rbox, new Set(vocabulary.nominals.values()));
}
