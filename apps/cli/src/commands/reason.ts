import { type ReasonOptions, reason } from "@tyto/hierarchy";
import { Command, Option } from "commander";
import { type KnowledgeFlags, settingsOf, withCommonFlags, withCompileFlags } from "../flags.ts";
import { run } from "../run.ts";
import { print, protectInputs } from "../terminal/output.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends KnowledgeFlags {
  readonly output: string;
  readonly format?: ReasonOptions["syntax"];
  readonly onlyNew?: boolean;
}

export function reasonCommand(): Command {
  const command = new Command("reason")
    .description("write an ontology with its inferred superclasses, equivalents and types")
    .argument("<DOC...>", "OWL or RDF documents")
    .requiredOption("-o, --output <file>", "the file to write: .ttl, .owl, .rdf or .ofn")
    .addOption(
      new Option("--format <syntax>", "(default: by the extension)").choices(["turtle", "rdfxml", "functional"]),
    )
    .option("--only-new", "write only the inferences")
    .option("--unique-names", "different IRIs denote different things");
  return withCommonFlags(withCompileFlags(command)).action((files: string[], flags: Flags) =>
    run(flags, async ({ limits, log, noteGaps }) => {
      const { output, onlyNew } = flags;
      const syntax = flags.format ?? (await import("./syntax.ts")).syntaxOf(output);
      protectInputs(output, files);
      const { text, inferred, gaps } = await reason(files, { ...settingsOf(flags), syntax, onlyNew }, limits);
      noteGaps(gaps);
      await print(text, output);
      log.info(`inferred ${counted(inferred, "new axiom")}`, { inferred });
    }),
  );
}
