import { type DataRange, rangeKey } from "@tyto/datatypes";
import type { IdRange } from "@tyto/dlp";
import { type Arg, type Filter, isVariable, type Rule, unaryTest } from "../program/rule.ts";
import { isSuccessor } from "../universe.ts";

/** Short of a binding, what is known about a term: that it is a value in a range, or in one slice of the ids. */
export type Narrowing =
  { readonly kind: "values"; readonly range: DataRange } | { readonly kind: "ids"; readonly ids: IdRange };

export type Narrowings = ReadonlyMap<Arg, Narrowing>;

/** A demand for all the facts of a predicate whose `column` meets a narrowing. */
export type NarrowedColumn = Narrowing & { readonly column: number };

export function keyOf(narrowed: NarrowedColumn): string {
  return `${narrowed.column} ${narrowed.kind === "values" ? rangeKey(narrowed.range) : `${narrowed.ids.from} ${narrowed.ids.to}`}`;
}

/** For each variable, a range outside which the rule has nothing to say. */
export function narrowingsIn({ conditions }: Rule): Map<Arg, Narrowing> {
  const narrowings = new Map<Arg, Narrowing>();
  for (const condition of conditions) {
    if (condition.kind === "range" && condition.negated && isVariable(condition.args[0])) {
      narrowings.set(condition.args[0], { kind: "values", range: condition.range });
    }
  }
  return narrowings;
}

export function narrowedColumn(args: readonly Arg[], narrowings: Narrowings): NarrowedColumn | undefined {
  const column = args.findIndex((arg) => narrowings.has(arg));
  return column < 0 ? undefined : { ...(narrowings.get(args[column]) as Narrowing), column };
}

export const inSlice = (arg: Arg, { from, to }: IdRange): Filter =>
  unaryTest(arg, (id) => id >= from && id < to && !isSuccessor(id));
