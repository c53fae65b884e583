import "./page.css";
import type { Claim } from "../src/page-model.ts";
import { completeNames } from "./completion.ts";
import { button, byId, html } from "./dom.ts";
import { explanationView } from "./explanation.ts";
import { call, cancel, Refused } from "./server.ts";
import { answerTable } from "./table.ts";
import { ClassTree } from "./tree.ts";

const box = byId<HTMLTextAreaElement>("query");
const [answers, why, status, classes] = ["answers", "why", "status", "tree"].map((id) => byId(id));

function failure(error: unknown): HTMLElement {
  const isInconsistent = error instanceof Refused && error.isInconsistent;
  const ask = isInconsistent && button({ class: "why" }, () => explain({}), "why?");
  return html("p", { class: "notice error", role: "alert" }, (error as Error).message, ask);
}

async function run(): Promise<void> {
  const text = box.value;
  if (!text.trim()) return;
  history.replaceState(null, "", `#${new URLSearchParams({ query: text })}`);
  closeExplanation();
  status.textContent = "Reasoning…";
  answers.ariaBusy = "true";
  const start = performance.now();
  try {
    const result = await call("answers", { text });
    const count = `${result.rows.length.toLocaleString("en")} ${result.rows.length === 1 ? "answer" : "answers"}`;
    const time = `${Math.round(performance.now() - start)} ms`;
    status.textContent = result.isCut ? `The first ${count}; the endpoint has all` : `${count} in ${time}`;
    answers.replaceChildren(...answerTable(result, explain));
  } catch (error) {
    status.textContent = "";
    answers.replaceChildren(failure(error));
  }
  answers.ariaBusy = "false";
}

async function explain(claim: Claim): Promise<void> {
  const close = button({ class: "close", "aria-label": "Close" }, closeExplanation, "×");
  const show = (...content: Element[]): void => why.replaceChildren(close, html("h2", {}, "Why?"), ...content);
  show(html("p", { class: "quiet" }, "Looking for the reason…"));
  why.hidden = false;
  answers.querySelector(".asked")?.scrollIntoView({ block: "nearest" });
  why.scrollIntoView({ block: "nearest" });
  try {
    const explanation = await call("why", claim);
    if (explanation) show(...explanationView(explanation));
    else show(html("p", { class: "notice" }, "This does not follow from the data as it is now."));
  } catch (error) {
    show(failure(error));
  }
}

function closeExplanation(): void {
  cancel("why");
  why.hidden = true;
  answers.querySelector(".asked")?.classList.remove("asked");
}

async function showOutline(): Promise<void> {
  const outline = await call("outline", {});
  byId("files").textContent = outline.files.join("  ·  ");
  const [[first], [property]] = [outline.classes, outline.properties];
  if (first && property)
    box.placeholder = `${first.word} and ${property.word} some Thing\nSELECT * { ?x a ${first.name} }`;
  completeNames(box, byId("suggestions"), outline);
  const tree = new ClassTree(classes, outline.classes, ({ word }) => {
    box.value = word;
    void run();
  });
  const filter = byId<HTMLInputElement>("filter");
  filter.addEventListener("input", () => tree.show(filter.value));
  tree.setCounts(await call("counts", {}));
}

byId("ask").addEventListener("submit", (event) => {
  event.preventDefault();
  void run();
});
box.addEventListener("keydown", ({ key, ctrlKey, metaKey }) => {
  if (key === "Enter" && (ctrlKey || metaKey)) void run();
});
box.value = new URLSearchParams(location.hash.slice(1)).get("query") ?? "";
void run();
showOutline().catch((error) => classes.prepend(failure(error)));
