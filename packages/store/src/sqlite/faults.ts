import { statSync } from "node:fs";
import { BusyError, InputError, LimitError } from "@tyto/limits";

export const TRUNCATED = "the database is truncated or damaged";
export const NOT_SQLITE = "not an SQLite database, or a truncated one";

const NO_ROOM = /^(SQLITE_FULL|SQLITE_IOERR_(WRITE|SHMSIZE|TRUNCATE)|ENOSPC|EDQUOT|EFBIG)$/;

const REASONS: readonly (readonly [RegExp, string])[] = [
  [/^SQLITE_CORRUPT/, TRUNCATED],
  [/^SQLITE_NOTADB/, NOT_SQLITE],
  [/^(SQLITE_READONLY|EROFS)/, "the database or its folder is read-only"],
  [
    /^(SQLITE_CANTOPEN|SQLITE_PERM|EACCES|EPERM)/,
    "the database cannot be opened: check its permissions and its folder's",
  ],
  [/^(ENOENT|ENOTDIR)$/, "no such file or folder"],
  [/^SQLITE_IOERR/, "the database could not be read or written: an I/O error"],
];

export function codeOf(error: unknown): string {
  return error instanceof Error && "code" in error ? String(error.code) : "";
}

/** The error for the user, where the cause lies with the file or the disk. Any other error stays as it is. */
export function explainFault(error: unknown, file: string): unknown {
  const code = codeOf(error);
  if (NO_ROOM.test(code)) {
    return new LimitError(
      `${file}: the disk is full, or a quota or a limit on file size was reached (${code}); nothing was changed. ` +
        "Make room beside the database and in the temporary folder (SQLITE_TMPDIR)",
    );
  }
  if (/^SQLITE_(BUSY|LOCKED|PROTOCOL)/.test(code)) {
    return new BusyError("the database is locked: another process is writing to it", { file });
  }
  const reason = REASONS.find(([pattern]) => pattern.test(code))?.[1];
  return reason ? new InputError(reason, { file }) : error;
}

export function explaining<T>(file: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw explainFault(error, file);
  }
}

export function checkPresent(path: string, file: string): void {
  const stats = explaining(file, () => statSync(path));
  if (!stats.isFile()) throw new InputError("not a file, so not a database", { file });
  if (stats.size === 0) throw new InputError("the file is empty: not a database, or a truncated one", { file });
}
