import { proposeMapping } from "@tyto/knowledge";
import { Command } from "commander";
import { type CommonFlags, withCommonFlags } from "../flags.ts";
import { run } from "../run.ts";
import { print } from "../terminal/output.ts";

export function mappingCommand(): Command {
  const command = new Command("mapping")
    .description("print a starter R2RML mapping for your own tables")
    .argument("<DB>", "a SQLite database");
  return withCommonFlags(command).action((database: string, flags: CommonFlags) =>
    run(flags, async () => print([await proposeMapping(database, flags.base)])),
  );
}
