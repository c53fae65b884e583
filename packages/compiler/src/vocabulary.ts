import { type DataRange, rangeKey } from "@tyto/datatypes";
import { complement, type Predicate, type Range, type Role } from "./clause.ts";

/** Numbers keys in the order of their first use. */
class Numbering<T> {
  readonly items: T[] = [];
  private readonly places = new Map<string, number>();

  of(key: string, item: T): number {
    let place = this.places.get(key);
    if (place === undefined) {
      place = this.items.push(item) - 1;
      this.places.set(key, place);
    }
    return place;
  }
}

/** Whether the compilation with this suffix made the name up, and so knows every rule that will ever mention it. */
export const isHelper = (name: string, suffix = ""): boolean =>
  name[0] === "_" && name.endsWith(suffix) && /^_[a-z]\d+$/.test(name.slice(0, name.length - suffix.length));

export interface Property {
  readonly name: string;
  readonly data: boolean;
}

/** The symbols of one compilation, the user's and the helpers. */
export class Vocabulary {
  private readonly classNumbers = new Numbering<string>();
  private readonly propertyNumbers = new Numbering<Property>();
  private readonly rangeNumbers = new Numbering<DataRange>();
  private readonly helpers = new Map<string, number>();

  readonly classes: readonly string[] = this.classNumbers.items;
  readonly properties: readonly Property[] = this.propertyNumbers.items;
  readonly ranges: readonly DataRange[] = this.rangeNumbers.items;
  /** The class that stands for `{individual}`. */
  readonly nominals = new Map<string, Predicate>();
  /** The class that stands for `∃R.Self`, by the forward direction of `R`. */
  readonly selves = new Map<Role, Predicate>();

  /** @param suffix ends the name of each helper, to keep it apart from those of other compilations; not a digit first */
  constructor(readonly suffix = "") {}

  class(name: string): Predicate {
    return this.classNumbers.of(name, name);
  }

  role(name: string, data = false): Role {
    return 2 * this.propertyNumbers.of(data ? `data ${name}` : name, { name, data });
  }

  range(range: DataRange): Range {
    return range.kind === "not"
      ? complement(this.range(range.range))
      : 2 * this.rangeNumbers.of(rangeKey(range), range);
  }

  property(role: Role): Property {
    return this.properties[role >> 1];
  }

  /** A new name: the letter says what it is for. */
  helper(letter: string): string {
    const count = (this.helpers.get(letter) ?? 0) + 1;
    this.helpers.set(letter, count);
    return `_${letter}${count}${this.suffix}`;
  }

  freshClass(letter = "c"): Predicate {
    return this.class(this.helper(letter));
  }

  freshRole(data = false): Role {
    return this.role(this.helper("r"), data);
  }

  nominal(individual: string): Predicate {
    return this.once(this.nominals, individual, "o");
  }

  self(role: Role): Predicate {
    return this.once(this.selves, role & ~1, "s");
  }

  private once<K>(known: Map<K, Predicate>, key: K, letter: string): Predicate {
    const predicate = known.get(key) ?? this.freshClass(letter);
    known.set(key, predicate);
    return predicate;
  }
}

export function dataRange(ranges: readonly DataRange[], range: Range): DataRange {
  return range & 1 ? { kind: "not", range: ranges[range >> 1] } : ranges[range >> 1];
}
