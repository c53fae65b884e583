import { type Literal, type ValueSet, valueSet } from "@tyto/datatypes";
import type { Checkpoint } from "../checkpoint.ts";

/** Sets of values that divide other sets into regions, within which no two values can be told apart. */
export class Cuts {
  /** The cuts of a single value, of which there can be thousands. Each is a region, and they are taken out in one go. */
  private readonly points: ValueSet[] = [];
  private readonly elsewhere: ValueSet;
  private readonly wider: ValueSet[] = [];
  /** These may overlap in every way, so they do not cut each other. */
  private readonly opaque: ValueSet[] = [];

  constructor(
    cuts: readonly ValueSet[],
    private readonly checkpoint: Checkpoint,
  ) {
    const values: Literal[] = [];
    for (const cut of cuts) {
      checkpoint();
      const [literal] = (cut.isOpaque ? undefined : cut.literals(1)) ?? [];
      if (literal) values.push(literal);
      (literal ? this.points : cut.isOpaque ? this.opaque : this.wider).push(cut);
    }
    this.elsewhere = valueSet({ kind: "oneOf", values }).complement();
  }

  regionsOf(whole: ValueSet): ValueSet[] {
    return [whole, ...this.opaque.map((cut) => whole.intersect(cut))].flatMap((part) => [
      ...this.within(this.points, part),
      ...this.within(this.divide(part), this.elsewhere),
    ]);
  }

  private divide(whole: ValueSet): ValueSet[] {
    return this.wider.reduce(
      (parts, cut) => [...this.within(parts, cut), ...this.within(parts, cut.complement())],
      [whole],
    );
  }

  private within(parts: readonly ValueSet[], set: ValueSet): ValueSet[] {
    return parts.flatMap((part) => {
      this.checkpoint();
      const common = part.intersect(set);
      return common.isEmpty() ? [] : [common];
    });
  }
}
