import { type Case, type ExplainRequest, type Explanation, explainWithGaps } from "@tyto/explain";
import { type Command, Option } from "commander";
import { type KnowledgeFlags, knowledgeCommand, positiveInteger } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";
import { escapeControls } from "../terminal/text.ts";

export function explainCommand(): Command {
  return knowledgeCommand("explain", "print the axioms and facts behind an answer, an axiom or a contradiction")
    .option("--class <EXPR>", "a class in Manchester syntax: why it is unsatisfiable")
    .option("--individual <I>", "with --class: why this is in it")
    .addOption(
      new Option("--axiom <TEXT>", "why an axiom such as 'Vet SubClassOf Keeper' follows").conflicts([
        "class",
        "individual",
      ]),
    )
    .option("--max <count>", "up to this many different explanations (default: 1)", positiveInteger)
    .action((files: string[], flags: KnowledgeFlags & ExplainRequest) =>
      runOnKnowledge(files, flags, async ({ reasoner, limits, noteGaps }) => {
        const { explanations, gaps } = await explainWithGaps(reasoner, flags, limits);
        noteGaps(gaps);
        const lines = explanations.length > 0 ? inTurn(explanations) : [nothingToExplain(flags, gaps.length === 0)];
        await print(lines.map((line) => `${escapeControls(line)}\n`));
      }),
    );
}

function nothingToExplain({ individual, class: expression, axiom }: ExplainRequest, isCertain: boolean): string {
  const say = (certain: string, uncertain: string): string => `Nothing to explain: ${isCertain ? certain : uncertain}.`;
  const claim = individual === undefined ? axiom : `${individual} Type ${expression}`;
  if (claim !== undefined) return say(`${claim} does not follow`, `no proof of ${claim} was found`);
  if (expression === undefined) return say("the knowledge base is consistent", "no contradiction was found");
  return say(`${expression} is satisfiable`, `no proof was found that ${expression} is unsatisfiable`);
}

function inTurn(explanations: readonly Explanation[]): string[] {
  if (explanations.length === 1) return layOut(explanations[0]);
  return explanations.flatMap((explanation, at) => [
    ...(at > 0 ? [""] : []),
    `Explanation ${at + 1} of ${explanations.length}`,
    ...layOut(explanation),
  ]);
}

function layOut({ claim, axioms, facts, cases, individuals, root }: Explanation): string[] {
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
    ...section("Root", root ? [`${root.name} is unsatisfiable already. Mend that first.`] : []),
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
