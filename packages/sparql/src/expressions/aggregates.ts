import { xpath } from "@tyto/datatypes";
import type { Aggregate } from "../algebra/model.ts";
import { isNameable, variablesWithin } from "../algebra/parts.ts";
import { rowKey, type Solution } from "../solutions.ts";
import { order, type SortKey, sortKeyOf } from "./comparison.ts";
import { compile, type Surroundings } from "./compile.ts";
import { lexicalOf } from "./functions.ts";
import { atomicOf, attempt, nodeOf, type Outcome, textValue, type Value } from "./values.ts";

/** An aggregate over one group, so far. */
export interface Accumulator {
  add(value: Outcome): void;
  result(): Outcome;
}

export interface Aggregator {
  readonly variable: string;
  start(): Accumulator;
  feed(accumulator: Accumulator, solution: Solution): void;
}

/**
 * A solution that leaves the operand without a value because a variable is unbound is passed over, as SQL passes over
 * NULL. Any other error goes to the accumulator.
 *
 * @param scope The variables of the solutions.
 */
export function aggregatorOf(aggregate: Aggregate, scope: readonly string[], surroundings: Surroundings): Aggregator {
  const { variable, distinct, operand } = aggregate;
  const start = (): Accumulator => (distinct ? new Distinct(accumulatorFor(aggregate)) : accumulatorFor(aggregate));
  if (!operand) {
    const visible = scope.filter(isNameable);
    return {
      variable,
      start,
      feed: (accumulator, solution) => accumulator.add(distinct ? rowKey(solution, visible) : ""),
    };
  }
  const evaluate = compile(operand, surroundings);
  const needed = variablesWithin(operand);
  return {
    variable,
    start,
    feed(accumulator, solution) {
      const value = evaluate(solution);
      if (value !== undefined || needed.every((name) => name in solution)) accumulator.add(value);
    },
  };
}

function accumulatorFor({ name, separator = " " }: Aggregate): Accumulator {
  switch (name) {
    case "count":
      return new Count();
    case "sum":
    case "avg":
      return new Sum(name === "avg");
    case "min":
    case "max":
      return new Extreme(name === "max" ? 1 : -1);
    case "sample":
      return new Sample();
    case "group_concat":
      return new Concatenation(separator);
    default:
      throw new Error(`no aggregate for ${name}`);
  }
}

class Distinct implements Accumulator {
  private readonly seen = new Set<string>();

  constructor(private readonly inner: Accumulator) {}

  add(value: Outcome): void {
    if (value === undefined || this.seen.size < this.seen.add(nodeOf(value)).size) this.inner.add(value);
  }

  result(): Outcome {
    return this.inner.result();
  }
}

class Count implements Accumulator {
  private count = 0;

  add(value: Outcome): void {
    if (value !== undefined) this.count++;
  }

  result(): Outcome {
    return xpath.integer(this.count);
  }
}

class Sum implements Accumulator {
  private total: xpath.Atomic | undefined = xpath.integer(0);
  private count = 0;

  constructor(private readonly isMean: boolean) {}

  add(value: Outcome): void {
    this.count++;
    this.total = this.combined(xpath.add, atomicOf(value));
  }

  result(): Outcome {
    return this.isMean && this.count > 0 ? this.combined(xpath.divide, xpath.integer(this.count)) : this.total;
  }

  private combined(operator: typeof xpath.add, operand: xpath.Atomic | undefined): xpath.Atomic | undefined {
    return this.total && operand && attempt(operator, this.total, operand);
  }
}

class Extreme implements Accumulator {
  private best: { readonly value: Value; readonly key: SortKey } | undefined;
  private hasFailed = false;

  constructor(private readonly direction: 1 | -1) {}

  add(value: Outcome): void {
    this.hasFailed ||= value === undefined;
    if (value === undefined) return;
    const key = sortKeyOf(value);
    if (!this.best || order(key, this.best.key) * this.direction > 0) this.best = { value, key };
  }

  result(): Outcome {
    return this.hasFailed ? undefined : this.best?.value;
  }
}

class Sample implements Accumulator {
  private first: Outcome;

  add(value: Outcome): void {
    this.first ??= value;
  }

  result(): Outcome {
    return this.first;
  }
}

class Concatenation implements Accumulator {
  private readonly texts: (string | undefined)[] = [];

  constructor(private readonly separator: string) {}

  add(value: Outcome): void {
    this.texts.push(value === undefined ? undefined : lexicalOf(value));
  }

  result(): Outcome {
    return this.texts.includes(undefined) ? undefined : textValue(this.texts.join(this.separator));
  }
}
