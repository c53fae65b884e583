import { check, InconsistentError } from "@tyto/knowledge";
import type { Command } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

export function checkCommand(): Command {
  return parallelCommand("check", "print consistent, inconsistent or unknown").action(
    (files: string[], flags: KnowledgeFlags) =>
      runOnKnowledge(files, flags, async ({ reasoner, limits }) => {
        const { verdict, clashes } = check(reasoner, limits);
        await print([`${verdict}\n`]);
        if (verdict === "inconsistent") throw new InconsistentError(clashes);
      }),
  );
}
