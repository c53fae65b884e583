import type { Calls } from "../src/page-model.ts";

export class Refused extends Error {
  constructor(
    message: string,
    readonly isInconsistent: boolean,
  ) {
    super(message);
  }
}

const underWay = new Map<keyof Calls, AbortController>();

/** A call takes the place of the last one of its kind, which the server then stops, and which never settles. */
export async function call<Name extends keyof Calls>(
  name: Name,
  request: Parameters<Calls[Name]>[0],
): Promise<ReturnType<Calls[Name]>> {
  cancel(name);
  const controller = new AbortController();
  underWay.set(name, controller);
  const { signal } = controller;
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(`page/${name}`, { method: "POST", headers, body: JSON.stringify(request), signal });
    if (!response.ok) throw new Refused((await response.text()).trim(), response.status === 409);
    return await response.json();
  } catch (error) {
    if (signal.aborted) return new Promise(() => {});
    throw error instanceof Refused ? error : new Refused("the server does not answer", false);
  }
}

export function cancel(name: keyof Calls): void {
  underWay.get(name)?.abort();
}
