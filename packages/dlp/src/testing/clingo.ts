import { spawnSync } from "node:child_process";
import { toAsp } from "../asp/export.ts";
import { type FactSource, makeId, type Node, Sort } from "../source.ts";
import { parseProgram } from "../text/parse.ts";
import { DEFAULT_NAMESPACE } from "../text/vocabulary.ts";

export const hasClingo: boolean = !spawnSync("clingo", ["--version"]).error;

/** Facts by predicate, each a row of nodes. */
export type Facts = Record<string, Node[][]>;

export function sourceOf(facts: Facts): FactSource {
  const nodes: Node[] = [];
  const idOf = (node: Node): number => {
    const index = nodes.includes(node) ? nodes.indexOf(node) : nodes.push(node) - 1;
    return makeId(index, node[0] === '"' ? Sort.literal : node[0] === "_" ? Sort.blank : Sort.iri);
  };
  const rows = (name: string): number[][] => facts[name].map((row) => row.map(idOf));
  return {
    predicates: () =>
      Object.entries(facts).map(([name, all]) => ({ name, arity: all[0].length as 1 | 2, count: all.length })),
    scan: ({ name }) => [Int32Array.from(rows(name).flat())],
    probe: ({ name }, column, keys) => [
      Int32Array.from(
        rows(name)
          .filter((row) => keys.includes(row[column]))
          .flat(),
      ),
    ],
    idOf,
    nodesOf: (ids) => Array.from(ids, (id) => nodes[id >> 2]),
  };
}

/** The cautious answers, sorted and in short, such as `age tom 3`; undefined if there is no model. */
export function cautious(program: string, facts: Facts = {}, uniqueNames = false): string[] | undefined {
  const input = [...toAsp(parseProgram(program), sourceOf(facts), { uniqueNames })].join("");
  const { stdout, stderr } = spawnSync("clingo", ["--enum-mode=cautious", "--quiet=1"], { input, encoding: "utf8" });
  if (stderr) throw new Error(stderr);
  if (stdout.includes("UNSATISFIABLE")) return undefined;
  const atoms = /^Answer: \d+.*\n(.*)/m.exec(stdout)?.[1].match(/(?<=holds\()("([^"\\]|\\.)*",?)+/g) ?? [];
  const short = (node: Node): string => node.replace(DEFAULT_NAMESPACE, "").replace(/^"(.*)"\^\^.*|^http.*#/s, "$1");
  return atoms.map((atom) => JSON.parse(`[${atom}]`).map(short).join(" ")).sort();
}
