import { entailsDocument } from "@tyto/entailment";
import type { Command } from "commander";
import { type KnowledgeFlags, parallelCommand } from "../flags.ts";
import { runOnKnowledge } from "../run.ts";
import { print } from "../terminal/output.ts";

interface Flags extends KnowledgeFlags {
  readonly axioms: string;
}

export function entailsCommand(): Command {
  return parallelCommand("entails", "print whether the axioms of a document follow: yes, no or unknown")
    .requiredOption("--axioms <DOC>", "the document")
    .action((files: string[], flags: Flags) =>
      runOnKnowledge(files, flags, async ({ reasoner, limits, log, noteGaps }) => {
        const { verdict, unproved = [], gaps } = await entailsDocument(reasoner, flags.axioms, limits);
        noteGaps(gaps);
        for (const axiom of unproved)
          log.info(`${axiom.verdict === "no" ? "does not follow" : "no proof"}: ${axiom.text}`);
        await print([`${verdict}\n`]);
      }),
    );
}
