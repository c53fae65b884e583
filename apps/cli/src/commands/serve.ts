import { describeGaps } from "@tyto/knowledge";
import { type Command, InvalidArgumentError } from "commander";
import { type KnowledgeFlags, knowledgeCommand, positiveInteger, settingsOf } from "../flags.ts";
import { run } from "../run.ts";
import { print } from "../terminal/output.ts";
import { interrupted } from "../terminal/signals.ts";

interface Flags extends KnowledgeFlags {
  readonly host: string;
  readonly port: number;
  readonly queue?: number;
  readonly cors?: readonly string[];
}

export function serveCommand(): Command {
  const command = knowledgeCommand("serve", "answer SPARQL over HTTP, and show a page to explore in")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--port <number>", "the port to listen on; 0 for any", portNumber, 8986)
    .option("--workers <count>", "threads that answer queries (default: 2 to 4, by the cores)", positiveInteger)
    .option("--queue <count>", "requests that may wait for a thread (default: 100)", positiveInteger)
    .option("--cors <origin>", "let pages of this origin, or * for all, read the endpoint; may be repeated", addOrigin);
  for (const option of command.options) {
    if (option.long === "--timeout") option.description = "stop each query after this long (default: 30)";
    if (option.long === "--stats") option.hideHelp();
  }
  return command.action((files: string[], flags: Flags) =>
    run(flags, async ({ log }) => {
      const { serve } = await import("@tyto/server");
      const { host, port, workers, queue, timeout, cors } = flags;
      const options = { host, port, workers, queue, timeout, cors, log: log.logger };
      const server = await serve({ files, settings: settingsOf(flags) }, options);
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
