import { classify } from "@tyto/hierarchy";
import { writeResult } from "@tyto/results";
import type { Command } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

interface Flags extends KnowledgeFlags {
  readonly all?: boolean;
}

export function classifyCommand(): Command {
  return parallelCommand("classify", "print the class hierarchy as N-Triples")
    .option("--all", "every superclass, not only the direct ones")
    .action((files: string[], flags: Flags) =>
      runOnKnowledge(files, flags, ({ reasoner, limits, noteGaps }) => {
        const hierarchy = classify(reasoner, flags, limits);
        noteGaps(hierarchy.gaps);
        return print(writeResult(hierarchy));
      }),
    );
}
