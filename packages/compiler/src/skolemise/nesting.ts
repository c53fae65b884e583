import type { Checkpoint } from "../checkpoint.ts";
import type { Predicate } from "../clause.ts";
import { MultiMap } from "../multimap.ts";
import type { Existential, NormalForm } from "../normalise/normal-form.ts";
import type { RBox } from "../normalise/rbox.ts";
import type { Family } from "./family.ts";
import { Told } from "./told.ts";

/**
 * Lets `≥n R.C` take in the successors of smaller restrictions beside it: eleven players, of whom one keeps goal and
 * three defend. Any `m ≤ n` different R-successors in `C` can be filled up to `n`, so this loses no model, and the
 * `≤n` that goes with it has nothing left to merge. The guests must be in disjoint classes, to be different.
 */
export function nest(
  families: readonly Family[],
  form: NormalForm,
  rbox: RBox,
  nominals: ReadonlySet<number>,
  checkpoint?: Checkpoint,
): Family[] {
  const free = families.filter(({ data, under, outnumbers, existentials: [{ filler }] }) => {
    return !data && under === undefined && outnumbers.length === 0 && !nominals.has(filler ?? -1);
  });
  const counted = new Set(form.atMost.map((restriction) => restriction.qualifies?.role ?? restriction.role));
  const isCounted = ({ role }: Existential): boolean => [...rbox.supers(role)].some((sup) => counted.has(sup));
  const largestFirst = free
    .map(({ existentials: [one] }) => one)
    .filter(isCounted)
    .sort((a, b) => b.count - a.count);
  if (!largestFirst.some(({ count }) => count > 1)) return [...families];

  const told = new Told(form.clauses);
  const fillers = (...some: Existential[]): number[] => some.flatMap(({ filler }) => filler ?? []);
  const guestsOf = new Map<Existential, Existential[]>();
  const taken = new Set<Existential>();
  const places = new MultiMap<Predicate, number>();
  for (const [place, { trigger }] of largestFirst.entries()) places.add(trigger, place);
  for (const [index, host] of largestFirst.entries()) {
    if (host.count === 1 || taken.has(host)) continue;
    checkpoint?.();
    const beside = [...told.companions(host.trigger)].flatMap((trigger) => places.all(trigger));
    const guests: Existential[] = [];
    let room = host.count;
    for (const place of beside.filter((other) => other > index).sort((a, b) => a - b)) {
      const guest = largestFirst[place];
      const fits = !taken.has(guest) && guest.count <= room && rbox.implies(guest.role, host.role);
      if (!fits) continue;
      const isWithin = host.filler === undefined || told.consequences(fillers(guest))?.has(host.filler);
      if (!isWithin || guests.some((other) => told.consequences(fillers(guest, other)))) continue;
      guests.push(guest);
      taken.add(guest);
      room -= guest.count;
    }
    guestsOf.set(host, guests);
  }
  return families.flatMap((family) => {
    const [first] = family.existentials;
    return taken.has(first)
      ? []
      : [{ ...family, existentials: [...family.existentials, ...(guestsOf.get(first) ?? [])] }];
  });
}
