import { load } from "@tyto/reasoner";
import { Command } from "commander";
import { type CommonFlags, withCommonFlags } from "../flags.ts";
import { run } from "../run.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends CommonFlags {
  readonly db: string;
  readonly remove?: boolean;
}

export function loadCommand(): Command {
  const command = new Command("load")
    .description("add the assertions of documents to a database, all or nothing")
    .argument("<DOC...>", "OWL or RDF documents")
    .requiredOption("--db <file>", "the database, which is created if need be")
    .option("--remove", "remove the assertions instead");
  return withCommonFlags(command).action((documents: string[], flags: Flags) =>
    run(flags, async ({ log, options, noteGaps, count }) => {
      const { db: database, remove, base, strict } = flags;
      const { facts, changed, axiomsPassedOver, gaps } = await load(documents, {
        ...options,
        database,
        remove,
        base,
        strict,
      });
      const change = remove ? `removed ${counted(changed, "fact")} from` : `added ${counted(changed, "fact")} to`;
      log.info(`${change} ${database}, of ${counted(facts, "fact")} read`, { facts, changed });
      if (axiomsPassedOver > 0) {
        log.info(`passed over ${counted(axiomsPassedOver, "schema axiom")}; tyto compile takes them`, {
          axiomsPassedOver,
        });
      }
      noteGaps(gaps);
      count({ factsRead: facts, factsChanged: changed });
    }),
  );
}
