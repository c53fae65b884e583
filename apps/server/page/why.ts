import type { Claim } from "../src/page-model.ts";
import { button, byId, html } from "./dom.ts";
import { explanationView } from "./explanation.ts";
import { failure } from "./notices.ts";
import { call, cancel } from "./server.ts";

const MORE = 4;

const panel = byId("why");

/** Shows up to `max` explanations of a claim. */
export async function explain(claim: Claim, max = 1): Promise<void> {
  const close = button({ class: "close", "aria-label": "Close" }, closeExplanation, "×");
  const show = (...content: Element[]): void => panel.replaceChildren(close, html("h2", {}, "Why?"), ...content);
  const looking = html("p", { class: "quiet" }, "Looking…");
  if (max === 1) {
    closeExplanation();
    show(looking);
  } else {
    panel.lastElementChild?.replaceWith(looking);
  }
  panel.hidden = false;
  try {
    const all = await call("why", { ...claim, max });
    if (all.length === 0)
      return show(html("p", { class: "notice" }, "This does not follow from the data as it is now."));
    const last =
      all.length < max
        ? html("p", { class: "quiet" }, "No other explanation was found.")
        : button({ class: "more" }, () => explain(claim, max + MORE), "Look for other explanations");
    show(...explanationView(all, (root) => explain({ class: `<${root}>` })), last);
  } catch (error) {
    show(failure(error, explain));
  }
}

export function closeExplanation(): void {
  cancel("why");
  panel.hidden = true;
  document.querySelector(".asked")?.classList.remove("asked");
}
