import { VERSION } from "@tyto/knowledge";
import { Command, CommanderError } from "commander";
import { watchForLostInput } from "./arguments.ts";
import { checkCommand } from "./commands/check.ts";
import { classifyCommand } from "./commands/classify.ts";
import { compileCommand } from "./commands/compile.ts";
import { entailsCommand } from "./commands/entails.ts";
import { explainCommand } from "./commands/explain.ts";
import { exportCommand } from "./commands/export.ts";
import { loadCommand } from "./commands/load.ts";
import { mappingCommand } from "./commands/mapping.ts";
import { materializeCommand } from "./commands/materialize.ts";
import { queryCommand } from "./commands/query.ts";
import { reasonCommand } from "./commands/reason.ts";
import { serveCommand } from "./commands/serve.ts";
import { updateCommand } from "./commands/update.ts";
import { workerCommand } from "./commands/worker.ts";
import { Exit } from "./exit.ts";
import { withoutPasswords } from "./terminal/text.ts";

const COMMANDS = [
  compileCommand,
  loadCommand,
  updateCommand,
  queryCommand,
  checkCommand,
  materializeCommand,
  entailsCommand,
  classifyCommand,
  explainCommand,
  reasonCommand,
  exportCommand,
  mappingCommand,
  serveCommand,
  workerCommand,
];

const ABOUT_KB = `
KB is a list of files in any order: .dlp programs, SQLite databases, and OWL or RDF
documents, which are compiled and loaded on the fly.

  tyto compile university.owl -o university.dlp
  tyto load students.ttl --db campus.db
  tyto query university.dlp campus.db --class 'Student and advisor some Professor'`;

/** Runs a command line. A command that fails sets `process.exitCode` itself. */
export async function main(argv: readonly string[]): Promise<void> {
  const program = new Command("tyto")
    .description("An OWL reasoner for expressive ontologies and a lot of data")
    .version(VERSION)
    .addHelpText("after", ABOUT_KB)
    .configureOutput({ outputError: (text, write) => write(withoutPasswords(text)) })
    .exitOverride();
  for (const command of COMMANDS) program.addCommand(watchForLostInput(command().copyInheritedSettings(program)));
  try {
    await program.parseAsync(argv);
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    process.exitCode = error.exitCode === 0 ? Exit.done : Exit.badInput;
  }
}
