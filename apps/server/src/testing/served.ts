import { once } from "node:events";
import { afterAll } from "vitest";
import { builtCommand } from "../../../cli/src/testing/command.ts";

export const PREFIXES = `@prefix : <http://example.org/reserve#> . @prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .\n`;

/** The built command, and a way to start servers on free ports that end with the test file. */
export function servingCommand() {
  const command = builtCommand();
  const children = [];
  afterAll(() => {
    for (const child of children) child.kill("SIGKILL");
  });

  async function serve(...words: string[]) {
    const child = command.start("serve", ...words, "--port", "0");
    children.push(child);
    let log = "";
    child.stderr.on("data", (text) => {
      log += text;
    });
    const exited = once(child, "close");
    const [line] = await Promise.race([once(child.stdout, "data"), exited.then(() => Promise.reject(new Error(log)))]);
    const endpoint = String(line).trim();
    return {
      endpoint,
      child,
      exited,
      log: () => log,
      ask: (query: string, accept = "text/csv", signal?: AbortSignal) =>
        fetch(`${endpoint}?${new URLSearchParams({ query })}`, { headers: { accept }, signal }),
      health: async () => (await fetch(new URL("health", endpoint))).json(),
    };
  }
  return { ...command, serve };
}
