import { type Answers, FORMATS, isSparql, type Question } from "../src/page-model.ts";
import { button, byId, html } from "./dom.ts";
import { failure, fault, warning } from "./notices.ts";
import { call, cancel } from "./server.ts";
import { AnswerTable } from "./table.ts";
import { closeExplanation, explain } from "./why.ts";

const [section, status] = ["answers", "status"].map((id) => byId(id));
const welcome = [...section.children];

/** Asks a question, and shows its answers. With no text, shows the page as it started. */
export async function showAnswers(question: Question, choose: (iri: string) => void): Promise<void> {
  closeExplanation();
  cancel("answers");
  const isEmpty = question.text.trim() === "";
  status.textContent = isEmpty ? "" : "Reasoning…";
  section.ariaBusy = `${!isEmpty}`;
  if (isEmpty) return section.replaceChildren(...welcome);
  const start = performance.now();
  try {
    const answers = await call("answers", question);
    const count = `${answers.rows.length.toLocaleString("en")} ${answers.rows.length === 1 ? "answer" : "answers"}`;
    const time = `${Math.round(performance.now() - start).toLocaleString("en")} ms`;
    status.textContent = answers.isCut ? `The first ${count}; a download has all` : `${count} in ${time}`;
    section.replaceChildren(...noticesOf(answers), ...tableOf(answers, question, choose));
  } catch (error) {
    showFailure(error);
  }
  section.ariaBusy = "false";
}

export function showFailure(error: unknown): void {
  status.textContent = "";
  section.replaceChildren(failure(error, explain));
}

function noticesOf({ warnings, emptiness }: Answers): HTMLElement[] {
  const empty = emptiness
    ? [fault("This class is unsatisfiable: it can have no instance.", () => explain(emptiness))]
    : [];
  return [...empty, ...warnings.map(warning)];
}

function tableOf(answers: Answers, question: Question, choose: (iri: string) => void): HTMLElement[] {
  const { columns, rows, isGraph } = answers;
  const relation = isSparql(question.text) ? undefined : (question.show ?? "instances");
  if (rows.length === 0)
    return [html("p", { class: "quiet" }, relation ? `No ${relation} follow.` : "No answer is certain.")];
  const isOfClasses = relation !== undefined && relation !== "instances";
  const headings = relation ? [isOfClasses ? "class" : "individual"] : columns.map((name) => `?${name}`);
  const table = new AnswerTable(headings, rows, { explain, choose: isOfClasses ? choose : undefined }, !!relation);
  const downloads = (isGraph ? FORMATS.slice(0, 1) : FORMATS).map((format) => {
    const extension = isGraph ? "nt" : format;
    return button({}, () => download({ ...question, format }, extension), extension.toUpperCase());
  });
  return [
    table.element,
    html("footer", {}, table.pager, html("span", { class: "downloads" }, "Download", ...downloads)),
  ];
}

async function download(request: Question & { format: (typeof FORMATS)[number] }, extension: string): Promise<void> {
  try {
    const href = URL.createObjectURL(new Blob([await call("download", request)]));
    html("a", { href, download: `answers.${extension}` }).click();
    URL.revokeObjectURL(href);
  } catch (error) {
    section.prepend(failure(error, explain));
  }
}
