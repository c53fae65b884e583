/** Where in the input a fault lies. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
  readonly column?: number;
}

/** Bad usage or bad input. The message starts with the place, where one is known. */
export class InputError extends Error {
  override readonly name: string = "InputError";

  constructor(
    readonly reason: string,
    readonly place: Place = {},
  ) {
    const where = [place.file, place.line, place.column].filter((part) => part !== undefined).join(":");
    super(where ? `${where}: ${reason}` : reason);
  }
}

/** A stated limit of time, size or memory was reached. The message names it, and the flag that raises it. */
export class LimitError extends Error {
  override readonly name: string = "LimitError";
}

export function timeIsUp(seconds: number): LimitError {
  return new LimitError(`the time limit of ${seconds} s was reached; raise it with --timeout`);
}

/** Another process holds a database or has just changed it, so the same call may succeed later. */
export class BusyError extends InputError {}
