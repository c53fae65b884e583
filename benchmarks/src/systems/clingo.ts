import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { toAlgebra } from "@traqula/algebra-sparql-1-1";
import { Parser } from "@traqula/parser-sparql-1-1";
import { type Answers, BLANK, Digest } from "../answers.ts";
import { TYPE } from "../workloads/workload.ts";
import { reply } from "./process.ts";
import type { Task } from "./task.ts";

/** Its exit code once it has a model and has searched them all. */
const EXHAUSTED = 30;

export function clingoVersion(): string | undefined {
  return reply("clingo", "--version")?.match(/version ([\d.]+)/)?.[1];
}

/** A query as a rule over the export's `holds`. Its head has every variable: a whole binding must be certain. */
interface Goal {
  readonly rule: string;
  /** How many of the head's variables, from the first, are selected. */
  readonly selected: number;
}

/** Nothing unless it selects from one basic graph pattern, with no literal in it and no variable for a predicate. */
export function goalOf(sparql: string, index: number): Goal | undefined {
  const algebra = toAlgebra(new Parser().parse(sparql), { blankToVariable: true });
  const project = algebra.type === "distinct" ? algebra.input : algebra;
  if (project.type !== "project" || project.input.type !== "bgp") return undefined;
  const variables = new Set(project.variables.map(({ value }) => `V${value}`));
  const atoms: string[] = [];
  for (const { subject, predicate, object } of project.input.patterns) {
    const terms = predicate.value === TYPE ? [object, subject] : [predicate, subject, object];
    if (terms[0].termType !== "NamedNode" || object.termType === "Literal") return undefined;
    const written = terms.map(({ termType, value }) => (termType === "Variable" ? `V${value}` : `"${value}"`));
    for (const argument of written) if (argument.startsWith("V")) variables.add(argument);
    atoms.push(`holds(${written})`);
  }
  const rule = `#show answer(${[index, ...variables]}) : ${atoms.join(", ")}.`;
  return { rule, selected: project.variables.length };
}

/** All the queries in one process, over the program in `exported`; nothing if one of them cannot be put as a rule. */
export function clingo(exported: string, queries: ReadonlyMap<string, string>, folder: string): Task | undefined {
  const goals = [...queries.values()].map((file, at) => goalOf(readFileSync(file, "utf8"), at));
  if (!goals.every((goal) => goal !== undefined)) return undefined;
  const [program, output] = [join(folder, "clingo.lp"), join(folder, "clingo.out")];
  // Only the answers are shown, so that it need not settle every other atom.
  const rules = readFileSync(exported, "utf8").replaceAll(/#show holds\/\d\./g, "#show.");
  writeFileSync(program, [rules, ...goals.map(({ rule }) => rule)].join("\n"));
  return {
    command: ["clingo", "--enum-mode=cautious", "--quiet=1", "--warn=none", program],
    output,
    success: EXHAUSTED,
    answers: async () => readConsequences(readFileSync(output, "utf8"), [...queries.keys()], goals),
  };
}

export function readConsequences(text: string, names: readonly string[], goals: readonly Goal[]): Answers {
  const rows = names.map(() => new Map<string, string[]>());
  for (const [, query, list] of text.matchAll(/answer\((\d+),((?:"(?:[^"\\]|\\.)*",?)+)\)/g)) {
    const nodes: string[] = JSON.parse(`[${list}]`).slice(0, goals[Number(query)].selected);
    rows[Number(query)].set(nodes.join("\t"), nodes);
  }
  return new Map(
    names.map((name, at) => {
      const digest = new Digest();
      for (const nodes of rows[at].values()) digest.add(nodes.map(termOfNode));
      return [name, digest];
    }),
  );
}

function termOfNode(node: string): string {
  if (node.startsWith(BLANK)) return BLANK;
  const text = node.startsWith('"') ? node.slice(1, node.lastIndexOf('"')) : node;
  return text.replace(/\\u([\dA-F]{4})/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
}
