import "./page.css";
import { isSparql, type Question } from "../src/page-model.ts";
import { putInAddress, questionInAddress } from "./address.ts";
import { byId, html } from "./dom.ts";
import { Editor } from "./editor.ts";
import { fault } from "./notices.ts";
import { showAnswers, showFailure } from "./results.ts";
import { call, Refused } from "./server.ts";
import { ClassTree } from "./tree.ts";
import { explain } from "./why.ts";

const form = byId<HTMLFormElement>("ask");
const show = form.elements.namedItem("show") as RadioNodeList;
const [direct, filter] = ["direct", "filter"].map((id) => byId<HTMLInputElement>(id));
const editor = new Editor(byId("query"), run);
let tree: ClassTree | undefined;

function ask(question: Question): void {
  editor.text = question.text;
  show.value = question.show ?? "instances";
  direct.checked = !!question.direct;
  byId("relations").hidden = isSparql(question.text);
  void showAnswers(question, choose);
}

function run(): void {
  const question = { text: editor.text, show: show.value as Question["show"], direct: direct.checked };
  if (!question.text.trim()) return;
  putInAddress(question);
  ask(question);
}

function choose(iri: string): void {
  editor.text = tree?.entryFor(iri)?.word ?? `<${iri}>`;
  run();
}

/** The names come first, so that completion and search work while the classes are being classified. */
async function showClasses(): Promise<void> {
  const outline = await call("outline", {});
  byId("files").textContent = outline.files.join("  ·  ");
  editor.complete(outline);
  if (outline.individuals.length === 0 && !editor.text) show.value = "subclasses";
  tree = new ClassTree(byId("tree"), outline, { choose, explain });
  tree.show(filter.value);
  tree.setHierarchy(await call("hierarchy", {}));
  byId("progress").replaceChildren();
}

function showNoClasses(error: unknown): void {
  if (!(error instanceof Refused && error.isInconsistent)) {
    byId("progress").replaceChildren(fault(`No tree: ${(error as Error).message}`));
    return;
  }
  byId("progress").replaceChildren(html("p", { class: "quiet" }, "An inconsistent knowledge base has no hierarchy."));
  showFailure(error);
  void explain({});
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  run();
});
byId("relations").addEventListener("change", run);
filter.addEventListener("input", () => tree?.show(filter.value));
addEventListener("popstate", () => ask(questionInAddress()));
ask(questionInAddress());
showClasses().catch(showNoClasses);
