import { type Case, type ExplainRequest, type Explanation, explainWithGaps } from "@tyto/explain";
import type { Command } from "commander";
import { type KnowledgeFlags, knowledgeCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";
import { escapeControls } from "../terminal/text.ts";

export function explainCommand(): Command {
  return knowledgeCommand("explain", "print the axioms and facts behind an answer or an inconsistency")
    .option("--individual <I>", "the individual of the answer")
    .option("--class <EXPR>", "its class, in Manchester syntax")
    .action((files: string[], flags: KnowledgeFlags & ExplainRequest) =>
      runOnKnowledge(files, flags, async ({ reasoner, limits, noteGaps }) => {
        const { explanation, gaps } = await explainWithGaps(reasoner, flags, limits);
        noteGaps(gaps);
        const lines = explanation ? layOut(explanation) : [nothingToExplain(flags, gaps.length === 0)];
        await print(lines.map((line) => `${escapeControls(line)}\n`));
      }),
    );
}

function nothingToExplain(request: ExplainRequest, isCertain: boolean): string {
  if (request.individual === undefined) {
    return `Nothing to explain: ${isCertain ? "the knowledge base is consistent" : "no contradiction was found"}.`;
  }
  const claim = `${request.individual} Type ${request.class}`;
  return `Nothing to explain: ${isCertain ? `${claim} does not follow` : `no proof of ${claim} was found`}.`;
}

function layOut({ claim, axioms, facts, cases, individuals }: Explanation): string[] {
  const texts = [...axioms, ...facts].map(({ text }) => text);
  const width = String(texts.length).length;
  const numbered = texts.map((text, at) => `${String(at + 1).padStart(width)}. ${text}`);
  const named = individuals.filter(({ id, name }) => id !== name && `<${id}>` !== name);
  return [
    claim,
    ...(texts.length === 0 ? ["", "This needs no axiom and no fact."] : []),
    ...section("Axioms", numbered.slice(0, axioms.length)),
    ...section("Facts", numbered.slice(axioms.length)),
    ...section("Cases", caseLines(cases, texts)),
    ...section(
      "Individuals",
      named.map(({ id, name }) => `${name} is <${id}>`),
    ),
  ];
}

function caseLines(cases: readonly Case[], texts: readonly string[]): string[] {
  return cases.flatMap(({ assumption, uses, impossible, cases: inner }) => {
    if (inner.length > 0) return [`If ${assumption}:`, ...caseLines(inner, texts).map(indent)];
    const by = uses.length > 0 ? `, by ${uses.map((text) => texts.indexOf(text) + 1).join(", ")}` : "";
    return [`If ${assumption}: ${impossible ? "impossible" : "it follows"}${by}`];
  });
}

const indent = (line: string): string => `  ${line}`;
const section = (heading: string, lines: string[]): string[] =>
  lines.length > 0 ? ["", heading, ...lines.map(indent)] : [];
