import { flip, hasNeighbour, is, isNot, type Role, X, Y } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Existential, NormalForm } from "../normalise/normal-form.ts";
import type { RBox } from "../normalise/rbox.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { countableRoles } from "./family-sets.ts";

/** A role gets a generic existential if it has at least so many others, and so many clauses that pass a class down to them. */
const LEAST = 4;

/** The existentials `∃R.⊤` that were added, and the others on each role. */
export interface Generics {
  readonly added: ReadonlySet<Existential>;
  /** For an existential that implies one of them, the roles of that one's edge. */
  readonly rolesOf: ReadonlyMap<Existential, readonly Role[]>;
}

/**
 * What a parent passes down an edge, and what comes back, is mostly the same whatever the filler is. So all `∃R.C` are
 * made to imply one `∃R.⊤`, and saturation works that out once, and for each filler only what depends on it.
 */
export function addGenerics(form: NormalForm, vocabulary: Vocabulary, rbox: RBox): Generics {
  const downward = new Map<Role, number>();
  for (const clause of form.clauses.filter(hasNeighbour).flatMap((one) => [one, flip(one)])) {
    const edge = clause.find(({ kind, positive }) => kind === "role" && !positive);
    const passes = clause.some(({ kind, positive, left }) => kind === "class" && positive && left === Y);
    if (edge && passes && clause.some(({ left }) => left === X))
      downward.set(edge.symbol, (downward.get(edge.symbol) ?? 0) + 1);
  }
  const countable = countableRoles(form);
  const byRole = new MultiMap<Role, Existential>();
  for (const one of form.existentials)
    if (!countable.has(one.role) && !vocabulary.property(one.role).data) byRole.add(one.role, one);

  const generics = { added: new Set<Existential>(), rolesOf: new Map<Existential, readonly Role[]>() };
  for (const [role, existentials] of byRole) {
    const roles = [...rbox.supers(role)];
    if (existentials.length < LEAST || roles.reduce((sum, one) => sum + (downward.get(one) ?? 0), 0) < LEAST) continue;
    const generic = { trigger: vocabulary.freshClass(), count: 1, role, origin: existentials[0].origin };
    form.existentials.push(generic);
    generics.added.add(generic);
    for (const one of existentials) {
      form.clauses.push([isNot(one.trigger, X), is(generic.trigger, X)]);
      generics.rolesOf.set(one, roles);
    }
  }
  return generics;
}
