import type { Calls } from "../src/page-model.ts";

export class Refused extends Error {
  constructor(
    message: string,
    readonly isInconsistent: boolean,
  ) {
    super(message);
  }
}

type Request<Name extends keyof Calls> = Parameters<Calls[Name]>[0];
type Response<Name extends keyof Calls> = ReturnType<Calls[Name]>;

const underWay = new Map<keyof Calls, { controller: AbortController; ended: Promise<unknown> }>();
let background: AbortController | undefined;

/** A call takes the place of the last one of its kind, which the server then stops, and which never settles. */
export function call<Name extends keyof Calls>(name: Name, request: Request<Name>): Promise<Response<Name>> {
  cancel(name);
  background?.abort();
  const controller = new AbortController();
  const response = post(name, request, controller.signal);
  const ended = response
    .catch(() => {})
    .finally(() => underWay.get(name)?.controller === controller && underWay.delete(name));
  underWay.set(name, { controller, ended });
  return response.catch((error) => (controller.signal.aborted ? new Promise(() => {}) : Promise.reject(error)));
}

/** A call that gives way to all others: it waits for them, and starts again if one comes. Make one at a time. */
export async function callWhenIdle<Name extends keyof Calls>(
  name: Name,
  request: Request<Name>,
): Promise<Response<Name>> {
  for (;;) {
    while (underWay.size > 0) await Promise.all([...underWay.values()].map(({ ended }) => ended));
    background = new AbortController();
    const { signal } = background;
    try {
      return await post(name, request, signal);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  }
}

export function cancel(name: keyof Calls): void {
  underWay.get(name)?.controller.abort();
}

async function post<Name extends keyof Calls>(
  name: Name,
  request: Request<Name>,
  signal: AbortSignal,
): Promise<Response<Name>> {
  try {
    const headers = { "Content-Type": "application/json" };
    const response = await fetch(`page/${name}`, { method: "POST", headers, body: JSON.stringify(request), signal });
    if (!response.ok) throw new Refused((await response.text()).trim(), response.status === 409);
    return await response.json();
  } catch (error) {
    throw error instanceof Refused ? error : new Refused("the server does not answer", false);
  }
}
