import { InputError, LimitError, type Place } from "@tyto/limits";

/** A worker does not have the program or the data that a request is about. */
export class Refusal extends InputError {}

/** An error loses its class on the way from a worker, so it travels as data. */
export type Reply =
  | { readonly kind: "done"; readonly value: unknown }
  | { readonly kind: "input"; readonly reason: string; readonly place: Place }
  | { readonly kind: "refusal" | "limit"; readonly message: string }
  | { readonly kind: "fault"; readonly error: unknown; readonly code?: string };

export async function replyOf(work: () => Promise<unknown>): Promise<Reply> {
  try {
    return { kind: "done", value: await work() };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refusal", message: error.message };
    if (error instanceof InputError) return { kind: "input", reason: error.reason, place: error.place };
    if (error instanceof LimitError) return { kind: "limit", message: error.message };
    return { kind: "fault", error, code: (error as NodeJS.ErrnoException)?.code };
  }
}

/** The value of a reply, or its error thrown again. */
export function unwrap<Value>(reply: Reply): Value {
  switch (reply.kind) {
    case "done":
      return reply.value as Value;
    case "refusal":
      throw new Refusal(reply.message);
    case "input":
      throw new InputError(reply.reason, reply.place);
    case "limit":
      throw new LimitError(reply.message);
    case "fault":
      throw Object.assign(reply.error instanceof Error ? reply.error : new Error(), { code: reply.code });
  }
}
