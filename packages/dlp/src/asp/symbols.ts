import { encodeLiteral, type Literal, parseValue, type Value, valueKey } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { HU, type Node, SAME_AS } from "../source.ts";
import { escapeUnit } from "../text/rule-writer.ts";

/** A string of clingo's. It has few escapes, so a backslash or a control character is first spelt `\uXXXX`. */
export function stringOf(node: Node): string {
  return `"${node.replace(/[\\\p{Cc}\p{Cs}]/gu, escapeUnit).replace(/[\\"]/g, "\\$&")}"`;
}

export const atomOf = (symbol: string, terms: readonly string[]): string =>
  terms.length > 0 ? `${symbol}(${terms.join(",")})` : symbol;

export interface Predicate {
  readonly name: string;
  readonly arity: number;
  readonly symbol: string;
}

/** What the export calls each predicate and each known value. */
export class Symbols {
  /** By constant. All spellings of a value share the constant of its canonical literal. */
  readonly values = new Map<string, Value>();
  readonly #predicates = new Map<string, Predicate>();

  value(literal: Literal): string {
    const value = parseValue(literal);
    if (!value) throw new InputError(`ill-typed literal ${encodeLiteral(literal)}`);
    const constant = stringOf(valueKey(value));
    this.values.set(constant, value);
    return constant;
  }

  /** The number keeps it apart from other predicates and from those of the encoding. */
  predicate(name: string, arity: number): string {
    if (name === HU && arity === 1) return "hu";
    if (name === SAME_AS && arity === 2) return "eq";
    const key = `${arity} ${name}`;
    let predicate = this.#predicates.get(key);
    if (!predicate) {
      const local = name.slice(-40).replace(/^.*\W/s, "");
      predicate = { name, arity, symbol: `p${this.#predicates.size}_${local}` };
      this.#predicates.set(key, predicate);
    }
    return predicate.symbol;
  }

  /** All but `hu` and `eq`. */
  predicates(): Predicate[] {
    return [...this.#predicates.values()];
  }
}
