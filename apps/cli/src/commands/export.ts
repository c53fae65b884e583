import { exportAsp } from "@tyto/knowledge";
import { type Command, Option } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

export function exportCommand(): Command {
  return parallelCommand("export", "print the program and the facts for another solver")
    .addOption(new Option("--to <language>", "asp is what clingo reads").choices(["asp"]).makeOptionMandatory())
    .action((files: string[], flags: KnowledgeFlags) =>
      runOnKnowledge(files, flags, ({ reasoner, limits }) => print(exportAsp(reasoner, limits))),
    );
}
