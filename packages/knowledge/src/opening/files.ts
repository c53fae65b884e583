import { type BigIntStats, closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { looksLikeProgram } from "@tyto/dlp";
import { InputError, LimitError } from "@tyto/limits";
import { decodeHead, decodeText, type Source } from "@tyto/owl";
import { isDatabase } from "@tyto/store";

/** So much of a text tells a program from a document. */
export const HEAD_BYTES = 1 << 14;

const NOT_FETCHED = "Tyto fetches nothing; download it first, or give it as a stream, as in curl -L URL | tyto … -";

export interface Text {
  /** For messages. */
  readonly file: string;
  readonly text: string;
}

/** A stream is stdin, a pipe or a device. It can be read only once, so nothing is known of it before that. */
export type FileKind = "program" | "database" | "document" | "stream";

/** Tells files apart by their content, whatever they are called. */
export function sortFiles(files: readonly string[]): Record<FileKind, string[]> {
  const sorted: Record<FileKind, string[]> = { program: [], database: [], document: [], stream: [] };
  for (const file of new Set(files)) sorted[onFile(file, () => kindOf(file))].push(file);
  return sorted;
}

export const isPath = (source: Source): source is string => typeof source === "string";

export function requireDocuments(sources: readonly Source[]): void {
  const { program, database } = sortFiles(sources.filter(isPath));
  for (const file of [...program, ...database]) {
    const found = program.includes(file) ? "a .dlp program" : "a database";
    throw new InputError(`expected an OWL or RDF document, found ${found}`, { file });
  }
}

/** Whether a source can be read again, by this process or another. A path that leads nowhere counts as one. */
export function isFile(source: Source): source is string {
  return isPath(source) && source !== "-" && statusOf(source)?.isFile() !== false;
}

export function readText(file: string): string {
  return decodeText(
    onFile(file, () => readFileSync(file)),
    file,
  );
}

/** Runs a file operation, and reports what the system refuses as bad input or as a limit. A broken pipe is neither. */
export function onFile<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { errno, code } = error as NodeJS.ErrnoException;
    if (errno === undefined || code === "EPIPE") throw error;
    if (code === "ENOSPC" || code === "EDQUOT" || code === "EFBIG") {
      throw new LimitError(`${file}: the disk is full, or a quota or a limit on file size was reached (${code})`);
    }
    throw new InputError(getSystemErrorMap().get(errno)?.[1] ?? String(code), { file });
  }
}

/**
 * Without `bigint`, Node keeps the last status in a buffer that its `realpath` also reads: after a pipe's, `require`
 * stops following symbolic links, and finds no package that pnpm installed.
 */
export function statusOf(file: string): BigIntStats | undefined {
  return onFile(file, () => statSync(file, { bigint: true, throwIfNoEntry: false }));
}

function kindOf(file: string): FileKind {
  if (file === "-") return "stream";
  const status = statusOf(file);
  if (!status && /^(https?|ftp):\/\//i.test(file)) throw new InputError(NOT_FETCHED, { file });
  if (!status) throw new InputError("no such file", { file });
  if (status.isDirectory()) throw new InputError("expected a file, found a folder", { file });
  if (!status.isFile()) return "stream";
  if (isDatabase(file)) return "database";
  const buffer = Buffer.allocUnsafe(HEAD_BYTES);
  const descriptor = openSync(file, "r");
  try {
    const head = decodeHead(buffer.subarray(0, readSync(descriptor, buffer)), file);
    return looksLikeProgram(head) ? "program" : "document";
  } finally {
    closeSync(descriptor);
  }
}
