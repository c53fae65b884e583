import { Inputs, readTexts } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";
import { requireDatabase, updateBySparql } from "@tyto/update";
import { type Command, Option } from "commander";
import { type KnowledgeFlags, knowledgeCommand, settingsOf } from "../flags.ts";
import { run } from "../run.ts";
import { counted } from "../terminal/text.ts";

interface Flags extends KnowledgeFlags {
  readonly sparql?: string;
  readonly file?: string;
  readonly keepConsistent?: boolean;
}

export function updateCommand(): Command {
  return knowledgeCommand("update", "change the one Tyto database of KB by SPARQL Update, all or nothing")
    .addOption(new Option("--sparql <text>", "INSERT DATA, DELETE DATA or DELETE/INSERT WHERE").conflicts("file"))
    .option("--file <file>", "the same from a file")
    .option("--keep-consistent", "exit 3 and change nothing if the facts would clash")
    .action((files: string[], flags: Flags) =>
      run(flags, async ({ log, limits, noteGaps, count }) => {
        const { sparql, file, keepConsistent } = flags;
        const [request] = sparql === undefined ? await readTexts(file ? [file] : [], limits) : [{ text: sparql }];
        if (!request) throw new InputError("give one of --sparql and --file");
        const inputs = await Inputs.open({ files, settings: settingsOf(flags) }, limits);
        try {
          requireDatabase(inputs);
          const { added, removed, gaps } = await updateBySparql(inputs, request, { keepConsistent }, limits);
          log.info(`added ${counted(added, "fact")} and removed ${removed}`, { added, removed });
          noteGaps(gaps);
          count({ factsAdded: added, factsRemoved: removed });
        } finally {
          inputs.close();
        }
      }),
    );
}
