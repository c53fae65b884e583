import type { Settings } from "@tyto/knowledge";
import { Command, InvalidArgumentError, Option } from "commander";
import { LOG_LEVELS, type LogFlags } from "./terminal/log.ts";

/** What every command takes. */
export interface CommonFlags extends LogFlags {
  readonly base?: string;
  readonly strict?: boolean;
  readonly allGaps?: boolean;
  readonly timeout?: number;
  readonly stats?: boolean;
  /** The flags that take one value, and were given several. */
  readonly repeated?: readonly string[];
}

export interface WorkerFlags {
  readonly workers?: number;
  readonly redis?: string;
}

export type KnowledgeFlags = CommonFlags & Settings & WorkerFlags;

function positiveNumber(text: string): number {
  if (!(Number(text) > 0)) throw new InvalidArgumentError("Expected a number above 0.");
  return Number(text);
}

export function positiveInteger(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a whole number above 0.");
  return Number(text);
}

/** For a flag that may be repeated. */
export const collect = (text: string, earlier: readonly string[] = []): string[] => [...earlier, text];

function absoluteIri(text: string): string {
  if (!URL.canParse(text)) throw new InvalidArgumentError("Expected an absolute IRI.");
  return text;
}

function languageTag(text: string): string {
  if (!/^[a-z]{1,8}(-[a-z\d]{1,8})*$/i.test(text))
    throw new InvalidArgumentError("Expected a tag such as en or pt-BR.");
  return text;
}

export function withCommonFlags(command: Command): Command {
  command
    .optionsGroup("Common options:")
    .option("--base <iri>", "the base of relative IRIs", absoluteIri)
    .option("--strict", "exit 4 rather than warn that answers may be incomplete")
    .option("--all-gaps", "list all that makes answers incomplete, not only the first few")
    .option("--timeout <seconds>", "exit 5 after this long", positiveNumber)
    .option("--stats", "report the work done, on stderr");
  return withLogFlags(command);
}

export function withLogFlags(command: Command): Command {
  return command
    .optionsGroup("Common options:")
    .option("-q, --quiet", "no summary and no progress; warnings still show")
    .addOption(new Option("--log-level <level>", "the least level to log").choices(LOG_LEVELS))
    .option("--log-json", "log as JSON lines")
    .optionsGroup("Options:");
}

export function withCompileFlags(command: Command): Command {
  return command
    .optionsGroup("Compiler options:")
    .addOption(
      new Option("--strategy <name>", "how to treat unnamed individuals (default: skolem)").choices(["skolem", "pure"]),
    )
    .option("--max-clauses <count>", "exit 5 when saturation has this many clauses", positiveInteger)
    .optionsGroup("Options:");
}

export function withWorkerFlags(command: Command): Command {
  return command
    .optionsGroup("Worker options:")
    .option("--workers <count>", "share the work among this many (default: 1, or all on Redis)", positiveInteger)
    .option("--redis <url>", "give the jobs to `tyto worker` processes instead of threads")
    .optionsGroup("Options:");
}

/** A command over a knowledge base, whose work can be shared. */
export function parallelCommand(name: string, description: string): Command {
  return withWorkerFlags(knowledgeCommand(name, description));
}

/** A command over a knowledge base. */
export function knowledgeCommand(name: string, description: string): Command {
  const command = new Command(name)
    .description(description)
    .argument("<KB...>", "programs, databases and documents, in any order")
    .optionsGroup("Reasoning options:")
    .option("--mapping <file>", "an R2RML mapping over your own SQLite tables; may be repeated", collect)
    .option("--language <tag>", "prefer labels in this language, such as en or pt-BR", languageTag)
    .option("--unique-names", "different IRIs denote different things")
    .option("--assume-consistent", "answer without checking consistency first")
    .option(
      "--max-invented <count>",
      "exit 5 when rules that feed themselves have computed this many values (default: 1000000)",
      positiveInteger,
    )
    .option("--no-magic-sets", "evaluate the whole program, not only what the query demands");
  return withCommonFlags(withCompileFlags(command));
}

export function settingsOf(flags: KnowledgeFlags): Settings {
  const { base, strict, strategy, maxClauses, mapping, language } = flags;
  const { uniqueNames, assumeConsistent, magicSets, maxInvented } = flags;
  return {
    base,
    strict,
    strategy,
    maxClauses,
    mapping,
    language,
    uniqueNames,
    assumeConsistent,
    magicSets,
    maxInvented,
  };
}
