import { type DataRange, rangeKey, type ValueSet, valueSet } from "@tyto/datatypes";
import { LimitError } from "@tyto/limits";
import type { Symbols } from "./symbols.ts";

const MAX_REGIONS = 10_000;
const MAX_MEMBERS = 10_000;

/** A largest set of values that no range tells apart, and the numbers of the ranges that hold it. */
interface Region {
  readonly values: ValueSet;
  readonly within: readonly number[];
}

/** Numbers the ranges of a program, and defines `in(Range, Value)`, and `may_in` where an opaque datatype leaves it open. */
export class Ranges {
  readonly #numbers = new Map<string, number>();
  readonly #sets: ValueSet[] = [];

  numberOf(range: DataRange): number {
    const key = rangeKey(range);
    const number = this.#numbers.get(key) ?? this.#sets.push(valueSet(range)) - 1;
    this.#numbers.set(key, number);
    return number;
  }

  *knownValues(symbols: Symbols): Generator<string> {
    if (this.#sets.length > 0) yield "#defined may_in/2.";
    for (const [number, set] of this.#sets.entries()) {
      for (const [constant, value] of symbols.values) {
        if (set.mayHave(value)) yield `${set.has(value) ? "in" : "may_in"}(${number},${constant}).`;
      }
    }
  }

  /**
   * Each unknown value chooses a region. If the region has a value to spare for every unknown, that is all it need
   * choose: it then equals only what the rules make it equal, and no other choice has fewer consequences. In a scarce
   * region it chooses a member too.
   */
  unknownValues(unknowns: number, symbols: Symbols): string[] {
    if (unknowns === 0) return [];
    const lines = [
      "#defined member/2. #defined within/2.",
      "1 { region(U,R) : region(R) } 1 :- unknown(U).",
      "1 { pick(U,V) : member(R,V) } 1 :- unknown(U), region(U,R), member(R,_).",
      "eq(U,V) :- pick(U,V).",
      "in(K,U) :- unknown(U), region(U,R), within(R,K).",
      ":- eq(U,V), region(U,R), not region(V,R).",
    ];
    const known = [...symbols.values];
    for (const [r, { values, within }] of this.#regions().entries()) {
      lines.push(`region(${r}).`, ...within.map((k) => `within(${r},${k}).`));
      let inside = known.filter(([, value]) => values.has(value)).map(([constant]) => constant);
      const ample = inside.length + unknowns;
      if (values.size(ample) < ample) {
        const members = values.literals(MAX_MEMBERS);
        if (!members) throw new LimitError(`ASP would have to list more than ${MAX_MEMBERS} values of one range`);
        inside = members.map((literal) => symbols.value(literal));
        for (const constant of inside) lines.push(`member(${r},${constant}).`);
      }
      for (const constant of inside) lines.push(`region(${constant},${r}).`);
    }
    return lines;
  }

  #regions(): Region[] {
    let regions: Region[] = [{ values: valueSet({ kind: "and", ranges: [] }), within: [] }];
    for (const [number, set] of this.#sets.entries()) {
      regions = regions
        .flatMap(({ values, within }) => [
          { values: values.intersect(set), within: [...within, number] },
          { values: values.intersect(set.complement()), within },
        ])
        .filter(({ values }) => !values.isEmpty());
      if (regions.length > MAX_REGIONS) throw new LimitError(`data ranges cut out more than ${MAX_REGIONS} regions`);
    }
    return regions;
  }
}
