import { materializeDirect } from "@tyto/hierarchy";
import { type FactKind, materialize } from "@tyto/knowledge";
import { type Command, Option } from "commander";
import { parallelCommand } from "../flags.ts";
import { runToTriples, type TriplesFlags, triplesOutput } from "./triples.ts";

interface Flags extends TriplesFlags {
  readonly only?: FactKind;
  readonly direct?: boolean;
}

export function materializeCommand(): Command {
  return parallelCommand("materialize", "print every entailed fact as N-Triples")
    .addOption(new Option("--only <kind>", "one kind of fact").choices(["types", "properties", "same"]))
    .option("--direct", "of an individual's types, only the most specific")
    .addOption(triplesOutput())
    .action((files: string[], flags: Flags) =>
      runToTriples(files, flags, ({ reasoner, limits }) =>
        (flags.direct ? materializeDirect : materialize)(reasoner, { only: flags.only }, limits),
      ),
    );
}
