import { type BigIntStats, closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { getSystemErrorMap } from "node:util";
import { looksLikeProgram } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import { decodeHead, decodeText, type Source } from "@tyto/owl";
import { isDatabase } from "@tyto/store";

const HEAD_BYTES = 1 << 14;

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

export function readText(file: string): string {
  const bytes = onFile(file, () => readFileSync(file));
  // It may have been a pipe, whose status must not be the last that Node saw: see `statusOf`.
  statSync(process.execPath);
  return decodeText(bytes, file);
}

/** Runs a file operation, and reports what the system refuses as bad input. */
export function onFile<Result>(file: string, operation: () => Result): Result {
  try {
    return operation();
  } catch (error) {
    const { errno, code } = error as NodeJS.ErrnoException;
    if (errno === undefined || code === "ENOSPC") throw error;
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
