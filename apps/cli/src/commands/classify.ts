import { classify } from "@tyto/hierarchy";
import type { Command } from "commander";
import { parallelCommand } from "../flags.ts";
import { runToTriples, type TriplesFlags, triplesOutput } from "./triples.ts";

interface Flags extends TriplesFlags {
  readonly all?: boolean;
}

export function classifyCommand(): Command {
  return parallelCommand("classify", "print the class hierarchy as N-Triples")
    .option("--all", "every superclass, not only the direct ones")
    .addOption(triplesOutput())
    .action((files: string[], flags: Flags) =>
      runToTriples(files, flags, ({ reasoner, limits }) => classify(reasoner, flags, limits)),
    );
}
