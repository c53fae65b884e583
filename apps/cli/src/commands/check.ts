import { type Coherence, checkClasses } from "@tyto/explain";
import { check, displayNames, InconsistentError, Names, type Reasoner } from "@tyto/knowledge";
import { writeNode } from "@tyto/results";
import type { Command } from "commander";
import { Exit } from "../exit.ts";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

const ROOTS_SHOWN = 25;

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
        log.error(describeRoots(outcome, reasoner));
        process.exitCode = Exit.inconsistent;
      }),
    );
}

function describeRoots({ unsatisfiable, roots }: Coherence, reasoner: Reasoner): string {
  const iris = roots.slice(0, ROOTS_SHOWN).map(({ value }) => value);
  const names = new Names(reasoner.vocabulary);
  const lines = [...displayNames(iris, reasoner)].map(([iri, name]) =>
    names.short(iri) === name ? name : `${name}  ${names.short(iri)}`,
  );
  if (roots.length > iris.length) lines.push(`and ${roots.length - iris.length} more`);
  const count = unsatisfiable.length === 1 ? "1 class is" : `${unsatisfiable.length} classes are`;
  const heading = roots.length === 1 ? "The root is" : `The ${roots.length} roots are`;
  const advice = "run `tyto explain` on the same files, with --class and a root, to see why";
  return `${count} unsatisfiable. ${heading}:\n${lines.map((line) => `  ${line}\n`).join("")}${advice}`;
}
