import type { Answers, Cell, Claim } from "../src/page-model.ts";
import { button, html } from "./dom.ts";

export function answerTable({ columns, rows, warnings }: Answers, explain: (claim: Claim) => void): HTMLElement[] {
  const notices = warnings.map((warning) => html("p", { class: "notice" }, warning));
  if (rows.length === 0) return [...notices, html("p", { class: "quiet" }, "No answer is certain.")];

  const cellFor = (cell: Cell | null): HTMLElement => {
    if (!cell) return html("td");
    const { kind, text, detail, label, claim } = cell;
    if (kind === "literal") return html("td", {}, html("div", {}, html("span", {}, text), html("small", {}, detail)));
    const ask = (about: Claim): void => {
      table.querySelector(".asked")?.classList.remove("asked");
      made.classList.add("asked");
      explain(about);
    };
    const why = claim && button({ class: "why" }, () => ask(claim), "why?");
    const made = html(
      "td",
      {},
      html("div", {}, html("code", { title: detail }, text), html("span", { class: "label" }, label), why),
    );
    return made;
  };
  const table: HTMLElement = html(
    "table",
    {},
    html("thead", {}, html("tr", {}, ...columns.map((name) => html("th", { scope: "col" }, `?${name}`)))),
    html("tbody", {}, ...rows.map((row) => html("tr", {}, ...row.map(cellFor)))),
  );
  return [...notices, html("div", { class: "scroller" }, table)];
}
