import type { Claim } from "../src/page-model.ts";
import { html } from "./dom.ts";
import { whyButton } from "./explanation.ts";
import { Refused } from "./server.ts";

/** It takes one line until it is opened. */
export function warning(text: string): HTMLElement {
  const [first, ...rest] = text.split("\n");
  if (rest.length === 0) return html("p", { class: "notice" }, first);
  return html("details", { class: "notice" }, html("summary", {}, first), html("pre", {}, rest.join("\n")));
}

export function fault(text: string, explain?: () => void): HTMLElement {
  return html("p", { class: "notice error", role: "alert" }, html("span", {}, text), explain && whyButton(explain));
}

export function failure(error: unknown, explain: (claim: Claim) => void): HTMLElement {
  const isInconsistent = error instanceof Refused && error.isInconsistent;
  return fault((error as Error).message, isInconsistent ? () => explain({}) : undefined);
}
