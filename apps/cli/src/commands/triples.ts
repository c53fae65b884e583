import { extname } from "node:path";
import { mappingsOf } from "@tyto/knowledge";
import { type Graph, writeResult } from "@tyto/results";
import { Option } from "commander";
import type { KnowledgeFlags } from "../flags.ts";
import { type KnowledgeRun, runWithWorkers, withKnowledge } from "../run.ts";
import { print, protectInputs } from "../terminal/output.ts";

export interface TriplesFlags extends KnowledgeFlags {
  readonly output?: string;
}

/** N-Triples is Turtle too, but none of these. */
const OTHER_SYNTAX = /^\.(owl|rdf|xml|owx|ofn|omn|obo|jsonld|json|csv|tsv|gz)$/i;

export const triplesOutput = (): Option => new Option("-o, --output <file>", "the file to write, in N-Triples");

/** Runs a command whose result is N-Triples. */
export function runToTriples(
  files: readonly string[],
  flags: TriplesFlags,
  command: (run: KnowledgeRun) => Graph,
): Promise<void> {
  return runWithWorkers(flags, (common) => {
    const { output } = flags;
    if (output !== undefined) protectInputs(output, [...files, ...mappingsOf(flags)]);
    if (output !== undefined && OTHER_SYNTAX.test(extname(output))) {
      common.log.warn(`${output} gets N-Triples, whatever it is called; \`tyto reason\` writes other syntaxes`);
    }
    return withKnowledge(files, flags, common, (knowledge) => {
      const graph = command(knowledge);
      common.noteGaps(graph.gaps);
      return print(writeResult(graph), output);
    });
  });
}
