import { type Coherence, checkClasses } from "@tyto/explain";
import { check, InconsistentError } from "@tyto/knowledge";
import { writeNode } from "@tyto/results";
import type { Command } from "commander";
import { Exit } from "../exit.ts";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

interface Flags extends KnowledgeFlags {
  readonly classes?: boolean;
}

export function checkCommand(): Command {
  return parallelCommand("check", "print consistent, inconsistent or unknown")
    .option("--classes", "if a class is unsatisfiable, print incoherent and each such class, and exit 3")
    .action((files: string[], flags: Flags) =>
      runOnKnowledge(files, flags, async ({ reasoner, limits, log, noteGaps }) => {
        const outcome: Coherence = flags.classes
          ? await checkClasses(reasoner, limits)
          : { ...check(reasoner, limits), unsatisfiable: [], roots: [] };
        const { verdict, clashes, unsatisfiable, gaps } = outcome;
        noteGaps(gaps);
        await print([verdict, ...unsatisfiable.map(({ value }) => writeNode(value))].map((line) => `${line}\n`));
        if (verdict === "inconsistent") throw new InconsistentError(clashes);
        if (verdict !== "incoherent") return;
        const { describeRoots } = await import("./roots.ts");
        log.error(describeRoots(outcome, reasoner));
        process.exitCode = Exit.inconsistent;
      }),
    );
}
