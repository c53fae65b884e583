import type { Value } from "../family.ts";

/** A function of values. Its result is undefined for arguments of the wrong number or kind. */
export interface Computation {
  /** Repeated application, also with other such functions, cannot give new values without end. */
  readonly finite: boolean;
  evaluate(args: readonly Value[]): Value | undefined;
}

export type Test = (args: readonly Value[]) => boolean;
