import { InputError } from "@tyto/limits";
import { starterMapping } from "@tyto/store";
import { sortFiles } from "../opening/files.ts";

/** An R2RML mapping to start from, made from the tables and foreign keys of a database. */
export async function proposeMapping(database: string, base: string | undefined): Promise<string> {
  if (sortFiles([database]).database.length === 0) throw new InputError("not a SQLite database", { file: database });
  return starterMapping(database, { base });
}
