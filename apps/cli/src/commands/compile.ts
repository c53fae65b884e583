import { type CompileSettings, compileFiles } from "@tyto/knowledge";
import { Command } from "commander";
import {
  type CommonFlags,
  settingsOf,
  type WorkerFlags,
  withCommonFlags,
  withCompileFlags,
  withWorkerFlags,
} from "../flags.ts";
import { runWithWorkers } from "../run.ts";
import { protectInputs } from "../terminal/output.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends CommonFlags, CompileSettings, WorkerFlags {
  readonly output: string;
}

export function compileCommand(): Command {
  const command = new Command("compile")
    .description("compile an ontology to a .dlp program")
    .argument("<DOC...>", "OWL documents")
    .requiredOption("-o, --output <file>", "the .dlp to write, or - for stdout");
  return withCommonFlags(withWorkerFlags(withCompileFlags(command))).action((documents: string[], flags: Flags) =>
    runWithWorkers(flags, async ({ log, limits, workers, noteGaps, count }) => {
      protectInputs(flags.output, documents);
      const settings = { ...settingsOf(flags), output: flags.output };
      const { report, effort } = await compileFiles(documents, settings, limits, workers);
      const { axioms, clauses, rules, disjunctiveRules, keptSuccessors, assertionsPassedOver } = report;
      const figures = { axioms, clauses, rules, disjunctiveRules };
      log.info(
        `compiled ${counted(axioms, "axiom")} to ${counted(rules, "rule")} (${disjunctiveRules} disjunctive) in ${flags.output === "-" ? "stdout" : flags.output}`,
        figures,
      );
      if (keptSuccessors.length > 0) {
        const kept = `kept unnamed successors for ${counted(keptSuccessors.length, "existential restriction")}`;
        log.info(flags.strategy === "pure" ? [`${kept}:`, ...keptSuccessors].join("\n  ") : kept, { keptSuccessors });
      }
      if (assertionsPassedOver > 0) {
        log.info(`passed over ${counted(assertionsPassedOver, "assertion")}; tyto load takes them`, {
          assertionsPassedOver,
        });
      }
      noteGaps(report.gaps);
      count({ ...figures, ...effort });
    }),
  );
}
