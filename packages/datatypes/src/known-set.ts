import { FAMILIES } from "./datatype-map.ts";
import type { Family, Subset, Value } from "./family.ts";
import type { Literal } from "./model.ts";
import { AxisSubset } from "./ordered/axis.ts";
import { finiteKey } from "./value.ts";

/** A set of values that depends on no opaque datatype. It is closed under the Boolean operations, and counted exactly. */
export class KnownSet {
  /** A family that is left out has no member here. */
  readonly #parts = new Map<Family, Subset>();
  #complement?: KnownSet;
  /** The solver meets the same few ranges again and again. */
  #intersections?: WeakMap<KnownSet, KnownSet>;

  /** Takes at most one subset of each family. */
  constructor(parts: Iterable<Subset>) {
    for (const part of parts) this.#parts.set(part.family, part);
  }

  has(value: Value): boolean {
    return this.#parts.get(value.family)?.has(value) ?? false;
  }

  isEmpty(): boolean {
    return this.size(1) === 0;
  }

  intersect(other: KnownSet): KnownSet {
    if (other === this) return this;
    this.#intersections ??= new WeakMap();
    const known = this.#intersections.get(other);
    if (known) return known;
    const parts: Subset[] = [];
    for (const [family, a] of this.#parts) {
      const b = other.#parts.get(family);
      if (b) parts.push(a === family.all ? b : b === family.all ? a : a.combine("and", b));
    }
    const intersection = new KnownSet(parts);
    this.#intersections.set(other, intersection);
    return intersection;
  }

  union(other: KnownSet): KnownSet {
    const parts = new Map(this.#parts);
    for (const [family, part] of other.#parts) parts.set(family, parts.get(family)?.combine("or", part) ?? part);
    return new KnownSet(parts.values());
  }

  complement(): KnownSet {
    this.#complement ??= new KnownSet(
      FAMILIES.flatMap(({ all }) => {
        const part = this.#parts.get(all.family);
        return part === all ? [] : [part ? all.combine("minus", part) : all];
      }),
    );
    return this.#complement;
  }

  /** The lesser of its size and `atMost`. */
  size(atMost: number): number {
    let size = 0;
    for (const part of this.#parts.values()) {
      if (size >= atMost) break;
      size += part.count(atMost - size);
    }
    return size;
  }

  /** All members; undefined if there are more than `atMost`. */
  literals(atMost: number): Literal[] | undefined {
    const size = this.size(atMost + 1);
    if (size > atMost || size === Infinity) return undefined;
    return this.parts().flatMap((part) => part.members().map((value) => part.family.literal(value)));
  }

  /** Inclusive bounds on the `orderKey` of every member; undefined if some member has none, or there is no member. */
  orderBounds(): [number, number] | undefined {
    const parts = this.parts();
    if (parts.length === 0 || !parts.every((part) => part instanceof AxisSubset)) return undefined;
    const ends = parts.flatMap((part) => part.bounds());
    return [finiteKey(Math.min(...ends)), finiteKey(Math.max(...ends))];
  }

  /** Its members by family. No part is empty. */
  parts(): Subset[] {
    return [...this.#parts.values()].filter((part) => part.count(1) > 0);
  }
}

export const NO_VALUES: KnownSet = new KnownSet([]);
export const ALL_VALUES: KnownSet = NO_VALUES.complement();
