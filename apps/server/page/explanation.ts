import type { Case, Explanation } from "../src/page-model.ts";
import { html } from "./dom.ts";
import { drawing } from "./drawing.ts";

/** A quoted name or literal, which may have keywords in it, or else a keyword of Manchester syntax. */
const TOKEN =
  /('[^']*'|"(?:[^"\\]|\\.)*"|(?<![\w:-])(?:and|or|not|some|only|value|min|max|exactly|inverse|Self|(?:Sub\w+Of|EquivalentTo|DisjointWith|InverseOf|Domain|Range|Types?|SameAs|DifferentFrom|Symmetric|Transitive|(?:Inverse)?Functional):?)(?![\w-]))/;

export function explanationView(explanation: Explanation): Element[] {
  const { claim, axioms, facts, cases, individuals } = explanation;
  const section = (title: string, count: number, content: () => Element): Element[] =>
    count > 0 ? [html("h3", {}, title), content()] : [];
  const lines = (all: Explanation["facts"]): Element =>
    html("ul", { class: "lines" }, ...all.map(({ text }) => html("li", {}, manchester(text))));
  return [
    html("p", { class: "claim" }, manchester(claim)),
    html(
      "div",
      { class: "reasons" },
      individuals.length > 0 && drawing(explanation),
      html(
        "div",
        {},
        ...section("Axioms", axioms.length, () => lines(axioms)),
        ...section("Facts", facts.length, () => lines(facts)),
      ),
      cases.length > 0 && html("div", {}, ...section("By cases", cases.length, () => caseList(cases))),
    ),
  ];
}

function caseList(cases: readonly Case[]): HTMLElement {
  const item = ({ assumption, uses, impossible, cases: further }: Case): HTMLElement =>
    html(
      "li",
      {},
      html("p", {}, "If ", manchester(assumption), impossible && html("span", { class: "impossible" }, "impossible")),
      uses.length > 0 && html("ul", { class: "uses" }, ...uses.map((text) => html("li", {}, manchester(text)))),
      further.length > 0 && caseList(further),
    );
  return html("ol", { class: "cases" }, ...cases.map(item));
}

function manchester(text: string): HTMLElement {
  const isKeyword = (part: string, at: number): boolean => at % 2 === 1 && !/^['"]/.test(part);
  return html("code", {}, ...text.split(TOKEN).map((part, at) => (isKeyword(part, at) ? html("b", {}, part) : part)));
}
