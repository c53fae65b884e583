import { InputError } from "@tyto/limits";
import { excerpt } from "../spelling.ts";
import { Unread } from "../unread.ts";
import { Clause } from "./clause.ts";

export interface Stanza {
  /** Such as `Term`; empty for the header. */
  readonly type: string;
  readonly line: number;
  readonly clauses: Clause[];
}

const HEADING = /^\[\s*([\w-]+)\s*\]\s*(!.*)?$/;
const TAG = /^[\w.-]+(?=\s*:)/;
/** An odd number of backslashes at the end of a line joins the next to it. */
const CONTINUED = /(?<!\\)(\\\\)*\\$/;

/** Cuts a document into its header and its stanzas, and hands each over when it ends. */
export async function readStanzas(
  text: AsyncIterable<string>,
  file: string,
  take: (stanza: Stanza) => void,
): Promise<void> {
  let stanza: Stanza = { type: "", line: 1, clauses: [] };
  let line = 0;
  let continued = "";

  const readLine = (written: string): void => {
    line++;
    if (written.endsWith("\\") && CONTINUED.test(written)) {
      continued += written.slice(0, -1);
      return;
    }
    const content = (continued + written).trim();
    continued = "";
    if (content === "" || content[0] === "!" || content[0] === "#") return;
    const tag = TAG.exec(content)?.[0];
    if (tag) {
      stanza.clauses.push(new Clause(tag, content.slice(content.indexOf(":") + 1).trimStart(), file, line));
      return;
    }
    const type = HEADING.exec(content)?.[1];
    if (!type)
      throw new InputError(`expected "tag: value" or a heading such as [Term], found ${excerpt(content)}`, {
        file,
        line,
      });
    take(stanza);
    stanza = { type, line, clauses: [] };
  };

  const unread = new Unread(
    (lines) => {
      let at = 0;
      for (let end = lines.indexOf("\n"); end >= 0; at = end + 1, end = lines.indexOf("\n", at))
        readLine(lines.slice(at, end));
      return at;
    },
    () => ({ file, line: line + 1 }),
  );
  for await (const chunk of text) unread.add(chunk);
  unread.add("\n\n");
  unread.drain();
  take(stanza);
}
