import type { Document } from "../documents/document.ts";
import { prepend } from "../unread.ts";
import { Scanner } from "./scanner.ts";

const NO_STATEMENT = /^[ \t]*(#.*)?\n$/;
const LONGEST_LINE = 1 << 20;

/**
 * Reads N-Triples, N-Quads, Turtle and TriG. Plain lines take a fast path, and n3 reads any other line of N-Quads. From
 * the first line that is neither, n3 reads all the rest: it is Turtle, or an error.
 */
export async function readLines(text: AsyncIterable<string>, document: Document): Promise<void> {
  const chunks = text[Symbol.asyncIterator]();
  const scanner = new Scanner(document);
  document.line = () => scanner.line + 1;
  let readLine: ((line: string) => boolean) | undefined;

  /** Reads whole lines as far as they are N-Quads, and returns what is left. */
  const readQuads = async (lines: string): Promise<string> => {
    for (let at = scanner.scan(lines, 0); at < lines.length; at = scanner.scan(lines, at)) {
      const line = lines.slice(at, lines.indexOf("\n", at) + 1);
      if (!NO_STATEMENT.test(line)) {
        readLine ??= (await import("./turtle.ts")).lineReader(document, () => ({}));
        if (!readLine(line)) return lines.slice(at);
      }
      at += line.length;
      scanner.line++;
    }
    return "";
  };

  let unread = "";
  for (let next = await chunks.next(); !next.done; next = await chunks.next()) {
    const buffer = unread + next.value;
    const end = buffer.lastIndexOf("\n") + 1;
    const left = await readQuads(buffer.slice(0, end));
    unread = left + buffer.slice(end);
    if (left || unread.length > LONGEST_LINE) break;
  }
  const rest = await chunks.next();
  if (rest.done && !unread.includes("\n") && !(await readQuads(`${unread}\n`))) return;
  const { readTurtle } = await import("./turtle.ts");
  await readTurtle(prepend(unread + (rest.value ?? ""), chunks), document, scanner.line);
}
