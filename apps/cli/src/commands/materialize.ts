import { type FactKind, materialize } from "@tyto/knowledge";
import { writeResult } from "@tyto/results";
import { type Command, Option } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

interface Flags extends KnowledgeFlags {
  readonly only?: FactKind;
}

export function materializeCommand(): Command {
  return parallelCommand("materialize", "print every entailed fact as N-Triples")
    .addOption(new Option("--only <kind>", "one kind of fact").choices(["types", "properties", "same"]))
    .action((files: string[], flags: Flags) =>
      runOnKnowledge(files, flags, ({ reasoner, limits }) =>
        print(writeResult(materialize(reasoner, { only: flags.only }, limits))),
      ),
    );
}
