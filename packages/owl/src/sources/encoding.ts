import { InputError } from "@tyto/limits";
import { binaryFormatOf } from "./binary-formats.ts";

/** The encoding that a byte-order mark, the zero bytes of UTF-16 or an XML declaration shows; otherwise UTF-8. */
export function encodingOf(head: Buffer, file: string): string {
  const start = head.toString("latin1", 0, 200);
  if (start.startsWith("\xff\xfe\0\0") || start.startsWith("\0\0\xfe\xff")) {
    throw new InputError("the file is in UTF-32; save it as UTF-8", { file, line: 1 });
  }
  if (start.startsWith("\xff\xfe") || /^[^\0]\0[^\0]\0/.test(start)) return "utf-16le";
  if (start.startsWith("\xfe\xff") || /^\0[^\0]\0[^\0]/.test(start)) return "utf-16be";
  const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([^"']+)["']/.exec(start)?.[1];
  // A declaration that can be read as single bytes is not in UTF-16, whatever it says.
  if (!declared || /^utf-?(8|16)/i.test(declared)) return "utf-8";
  try {
    return new TextDecoder(declared.replace(/^latin-1$/i, "latin1")).encoding;
  } catch {
    throw new InputError(`unknown encoding "${declared}"; save the file as UTF-8`, { file, line: 1 });
  }
}

export function notValid(encoding: string, file: string, line: number): InputError {
  const cause = `the bytes are not valid ${encoding.toUpperCase()}, and the file declares no other encoding`;
  return new InputError(`${cause}; if it is in Latin-1 or another code page, save it as UTF-8`, { file, line });
}

export const withLineFeeds = (text: string): string => (text.includes("\r") ? text.replace(/\r\n?/g, "\n") : text);

/** The text of a whole file, under the same rules as that of a document: for programs, queries and mappings. */
export function decodeText(bytes: Buffer, file: string): string {
  const format = binaryFormatOf(bytes);
  if (format) throw new InputError(`expected text, but the file is ${format}`, { file });
  const encoding = encodingOf(bytes, file);
  try {
    return withLineFeeds(new TextDecoder(encoding, { fatal: true }).decode(bytes));
  } catch {
    const [sound] = withLineFeeds(new TextDecoder(encoding).decode(bytes)).split("\ufffd", 1);
    throw notValid(encoding, file, sound.split("\n").length);
  }
}

/** The text of a file's first bytes, for telling what it is. They may end within a character. */
export function decodeHead(head: Buffer, file: string): string {
  return withLineFeeds(new TextDecoder(encodingOf(head, file)).decode(head));
}
