import type { Case, Explanation } from "../src/page-model.ts";
import { button, html } from "./dom.ts";
import { drawing } from "./drawing.ts";

/** A quoted name or literal, which may have keywords in it, or else a keyword of Manchester syntax. */
const TOKEN =
  /('[^']*'|"(?:[^"\\]|\\.)*"|(?<![\w:-])(?:and|or|not|some|only|value|min|max|exactly|inverse|Self|(?:Sub\w+Of|EquivalentTo|DisjointWith|InverseOf|Domain|Range|Types?|SameAs|DisjointClasses|DisjointUnionOf|HasKey|DifferentFrom|Symmetric|Transitive|(?:Inverse)?Functional):?)(?![\w-]))/;

export function whyButton(action: () => void): HTMLElement {
  return button({ class: "why" }, action, "why?");
}

/** Explanations of one claim. */
export function explanationView(all: readonly Explanation[], explainRoot: (iri: string) => void): Element[] {
  const view = (explanation: Explanation, at: number): Element =>
    html(
      "section",
      { class: "reasons" },
      all.length > 1 && html("h2", {}, `Explanation ${at + 1}`),
      ...partsOf(explanation, explainRoot),
    );
  return [html("p", { class: "claim" }, manchester(all[0].claim)), ...all.map(view)];
}

function partsOf(explanation: Explanation, explainRoot: (iri: string) => void): (Element | false | undefined)[] {
  const { axioms, facts, cases, root } = explanation;
  const section = (title: string, lines: Explanation["facts"]): Element | false =>
    lines.length > 0 &&
    html(
      "div",
      {},
      html("h3", {}, title),
      html("ul", { class: "lines" }, ...lines.map(({ text }) => html("li", {}, manchester(text)))),
    );
  return [
    root &&
      html(
        "p",
        { class: "notice" },
        html("span", {}, "The root is ", manchester(root.name), ", which is unsatisfiable already."),
        whyButton(() => explainRoot(root.id)),
      ),
    axioms.length + facts.length === 0 && html("p", { class: "quiet" }, "This needs no axiom and no fact."),
    section("Axioms", axioms),
    section("Facts", facts),
    cases.length > 0 && html("div", {}, html("h3", {}, "By cases"), caseList(cases)),
    facts.length > 0 && drawing(explanation),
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
