import { ClashError, type Gap, InconsistentError, OutsideLogicError } from "@tyto/knowledge";
import { BusyError, InputError, LimitError } from "@tyto/limits";

/** A request that is turned away, for a reason that HTTP has a status for. */
export class HttpError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

/** An error loses its class on the way from a thread, so it travels as data. */
export type Failure =
  | { readonly kind: "input" | "busy" | "limit"; readonly message: string }
  | { readonly kind: "http"; readonly status: number; readonly message: string }
  | { readonly kind: "inconsistent"; readonly clashes: InconsistentError["clashes"] }
  | { readonly kind: "outside"; readonly gaps: readonly Gap[] }
  | { readonly kind: "fault"; readonly stack: string };

export function failureOf(error: unknown): Failure {
  if (error instanceof BusyError) return { kind: "busy", message: error.message };
  if (error instanceof InputError) return { kind: "input", message: error.message };
  if (error instanceof LimitError) return { kind: "limit", message: error.message };
  if (error instanceof HttpError) return { kind: "http", status: error.statusCode, message: error.message };
  if (error instanceof ClashError) return { kind: "http", status: 409, message: error.message };
  if (error instanceof InconsistentError) return { kind: "inconsistent", clashes: error.clashes };
  if (error instanceof OutsideLogicError) return { kind: "outside", gaps: error.gaps };
  return { kind: "fault", stack: (error as Error)?.stack ?? String(error) };
}

export function errorOf(failure: Failure): Error {
  switch (failure.kind) {
    case "input":
      return new InputError(failure.message);
    case "busy":
      return new BusyError(failure.message);
    case "limit":
      return new LimitError(failure.message);
    case "http":
      return new HttpError(failure.status, failure.message);
    case "inconsistent":
      return new InconsistentError(failure.clashes);
    case "outside":
      return new OutsideLogicError(failure.gaps);
    case "fault":
      return Object.assign(new Error(failure.stack.split("\n")[0]), { stack: failure.stack });
  }
}

export function statusFor(error: Error & { readonly statusCode?: number }): number {
  if (error instanceof BusyError) return 503;
  if (error instanceof InputError) return 400;
  if (error instanceof InconsistentError) return 409;
  if (error instanceof OutsideLogicError) return 422;
  if (error instanceof LimitError) return 504;
  return error.statusCode ?? 500;
}
