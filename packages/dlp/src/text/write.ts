import { digestOf } from "../digest.ts";
import { grouped } from "../grouped.ts";
import type { AtMostRule, Program } from "../model.ts";
import { plainHeadIn } from "../plain.ts";
import { bracket, escapeRaw, PREFIX_NAME, quote, RuleWriter } from "./rule-writer.ts";
import { roleOf, sortedLines } from "./sorted-lines.ts";
import { FORMAT_VERSION } from "./tokens.ts";
import { DECLARATIONS } from "./vocabulary.ts";

const LINE_WIDTH = 120;
const RULES_A_CHECKPOINT = 4096;

/** The text of a `.dlp`. Equal programs give equal bytes. */
export function writeProgram(program: Program, checkpoint?: () => void): string {
  const { sections, digest } = writeSections(program, checkpoint);
  return `${sections.join("")}@end "${digest}".\n`;
}

/** All that stands before `@end`. The last section is the index, which gives the length in bytes of each other one. */
export function writeSections(program: Program, checkpoint?: () => void): { sections: string[]; digest: string } {
  const writer = new RuleWriter(program.prefixes);
  const headOf = plainHeadIn(program);
  const special: string[] = [];
  const plain = new Map<string, string[]>();
  for (const [index, rule] of program.rules.entries()) {
    if (index % RULES_A_CHECKPOINT === 0) checkpoint?.();
    const head = headOf(rule);
    const line = writer.rule(rule);
    if (head === undefined) special.push(line);
    else if (!plain.get(writer.predicate(head))?.push(line)) plain.set(writer.predicate(head), [line]);
  }
  const implicit = program.implicit.map((one) => `@implicit ${writer.implicit(one)}.`);

  const sections = [
    paragraphs(
      [`@dlp ${FORMAT_VERSION}.`, ...(program.compiledBy ? [`@compiled ${program.compiledBy}.`] : [])],
      Object.entries(program.prefixes)
        .sort(([a], [b]) => (a < b ? -1 : 1))
        .map(([prefix, iri]) => `@prefix ${PREFIX_NAME.test(prefix) ? `${prefix}:` : quote(prefix)} ${bracket(iri)}.`),
      program.ontologies.map((iri) => `@ontology ${bracket(iri)}.`),
    ),
    paragraphs([...DECLARATIONS].flatMap(([word, kind]) => declarations(word, program.signature[kind], writer))),
    paragraphs(
      program.gaps.map(({ kind, subject }) => `@gap ${quote(kind)} ${quote(subject)}.`),
      program.successors.map(
        ({ predicate, sort, nested }) => `@successor ${writer.predicate(predicate)} ${sort}${nested ? " nested" : ""}.`,
      ),
      program.atMost.map((rule) => atMost(rule, writer)),
      special,
    ),
    paragraphs(sortedLines(plain)),
    paragraphs(sortedLines(grouped(implicit, roleOf))),
    axiomLines(program.axioms),
  ];
  sections.push(`@index ${sections.map((text) => Buffer.byteLength(text)).join(" ")}.\n`);
  return { sections, digest: digestOf(sections) };
}

function paragraphs(...all: (readonly string[])[]): string {
  return all.map((lines) => (lines.length > 0 ? `${lines.join("\n")}\n\n` : "")).join("");
}

/** They are most of a large program, so they are escaped in one go. */
function axiomLines(axioms: readonly string[]): string {
  if (axioms.length === 0) return "";
  return `@axiom ${escapeRaw(axioms.map((axiom) => JSON.stringify(axiom)).join(".\n@axiom "))}.\n\n`;
}

/** As many names to a line as fit. */
function declarations(directive: string, iris: readonly string[], writer: RuleWriter): string[] {
  const lines: string[] = [];
  for (const name of iris.map((iri) => writer.name(iri))) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + name.length + 3 <= LINE_WIDTH) lines[last] += `, ${name}`;
    else lines.push(`${directive} ${name}`);
  }
  return lines.map((line) => `${line}.`);
}

function atMost({ guard, limit, predicate, inverse }: AtMostRule, writer: RuleWriter): string {
  const scope = guard === undefined ? "" : ` for ${writer.predicate(guard)}`;
  return `@atMost ${limit} ${inverse ? "^" : ""}${writer.predicate(predicate)}${scope}.`;
}
