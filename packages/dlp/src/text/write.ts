import type { AtMostRule, Program } from "../model.ts";
import { bracket, PREFIX_NAME, quote, RuleWriter } from "./rule-writer.ts";
import { digestOf, FORMAT_VERSION, tokenise } from "./tokens.ts";
import { DECLARATIONS } from "./vocabulary.ts";

const LINE_WIDTH = 120;

/** The text of a `.dlp`. Equal programs give equal bytes. */
export function writeProgram(program: Program): string {
  const writer = new RuleWriter(program.prefixes);
  const sections = [
    [`@dlp ${FORMAT_VERSION}.`, ...(program.compiledBy ? [`@compiled ${program.compiledBy}.`] : [])],
    Object.entries(program.prefixes)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([prefix, iri]) => `@prefix ${PREFIX_NAME.test(prefix) ? `${prefix}:` : quote(prefix)} ${bracket(iri)}.`),
    program.ontologies.map((iri) => `@ontology ${bracket(iri)}.`),
    [...DECLARATIONS].flatMap(([directive, kind]) => declarations(directive, program.signature[kind], writer)),
    program.gaps.map(({ kind, subject }) => `@gap ${quote(kind)} ${quote(subject)}.`),
    program.successors.map(({ predicate, sort }) => `@successor ${writer.predicate(predicate)} ${sort}.`),
    program.atMost.map((rule) => atMost(rule, writer)),
    program.rules.map((rule) => writer.rule(rule)),
    program.axioms.map((axiom) => `@axiom ${quote(axiom)}.`),
  ];
  const text = sections.flatMap((lines) => (lines.length > 0 ? [`${lines.join("\n")}\n\n`] : [])).join("");
  return `${text}@end "${digestOf(tokenise(text))}".\n`;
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
