import { describeGaps, InconsistentError, isFile, mappingsOf, readTexts } from "@tyto/knowledge";
import { InputError, type Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { type Command, InvalidArgumentError, Option } from "commander";
import { type KnowledgeFlags, knowledgeCommand, positiveInteger, settingsOf } from "../flags.ts";
import { run } from "../run.ts";
import { print } from "../terminal/output.ts";
import { interrupted } from "../terminal/signals.ts";

interface Flags extends KnowledgeFlags {
  readonly host: string;
  readonly port: number;
  readonly queue?: number;
  readonly cors?: readonly string[];
  readonly allowHost?: readonly string[];
  readonly allowInconsistent?: boolean;
  readonly writable?: boolean;
  readonly keepConsistent?: boolean;
  readonly token?: string;
}

export function serveCommand(): Command {
  const command = knowledgeCommand("serve", "answer SPARQL over HTTP, and show a page to explore in")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 for any", portNumber, 8986)
    .option("--workers <count>", "threads that answer queries (default: 2 to 4, by the cores)", positiveInteger)
    .option("--queue <count>", "requests that may wait for a thread (default: 100)", positiveInteger)
    .option("--cors <origin>", "let pages of this origin, or * for all, read the endpoint; may be repeated", addOrigin)
    .option("--allow-host <name>", "take requests that a proxy forwards with this Host; may be repeated", addHost)
    .option("--allow-inconsistent", "start even if the knowledge base is inconsistent")
    .option("--writable", "take SPARQL updates to the one Tyto database")
    .option("--keep-consistent", "undo an update that makes the knowledge base inconsistent")
    .addOption(new Option("--token <secret>", "what updates must show; needed off loopback").env("TYTO_TOKEN"));
  for (const option of command.options) {
    if (option.long === "--timeout") option.description = "stop each query after this long (default: 30)";
    if (option.long === "--stats") option.hideHelp();
  }
  return command.action((files: string[], flags: Flags) =>
    // The time limit is that of each query.
    run({ ...flags, timeout: undefined }, async ({ log, limits, options: { onProgress } }) => {
      if (flags.keepConsistent && !flags.writable) throw new InputError("--keep-consistent needs --writable");
      const opening = {
        files: await repeatable(files, limits),
        mappings: await repeatable(mappingsOf(flags), limits),
        settings: settingsOf(flags),
      };
      const { serve } = await import("@tyto/server");
      const server = await serve(opening, { ...flags, log: log.logger, onProgress }).catch((error) => {
        if (error instanceof InconsistentError) error.message += "; --allow-inconsistent serves it all the same";
        throw error;
      });
      try {
        const ended = interrupted();
        if (server.gaps.length > 0)
          log.warn(`answers may be incomplete: ${describeGaps(server.gaps, { all: flags.allGaps })}`);
        await print([`${server.url}sparql\n`]);
        log.info(`the page is at ${server.url}`);
        await ended;
      } finally {
        await server.close();
      }
    }),
  );
}

/** Each thread reads the sources for itself, so what comes from a pipe is kept as text. */
async function repeatable(files: readonly string[], limits: Limits): Promise<Source[]> {
  const piped = await readTexts(
    files.filter((file): boolean => !isFile(file)),
    limits,
  );
  return [...files.filter(isFile), ...piped.map(({ file, text }) => ({ name: file, text }))];
}

function addHost(text: string, earlier: readonly string[] = []): string[] {
  const url = text.includes("://") ? text : `http://${text}`;
  if (!URL.canParse(url) || text.includes("*"))
    throw new InvalidArgumentError("Expected a name such as owl.example.org.");
  return [...earlier, new URL(url).hostname];
}

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError("Expected a number up to 65535.");
  return Number(text);
}

function addOrigin(text: string, earlier: readonly string[] = []): string[] {
  if (text === "*") return [...earlier, text];
  const origin = URL.canParse(text) ? new URL(text).origin : "null";
  if (origin === "null") throw new InvalidArgumentError("Expected * or an origin such as https://example.org.");
  return [...earlier, origin];
}
