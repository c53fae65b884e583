import { renameSync, rmSync, writeFileSync } from "node:fs";
import { onFile, statusOf } from "./files.ts";

/** Whenever the process dies, the file has its old content or all of the new. */
export function writeAtomically(file: string, text: string): void {
  const draft = `${file}.${process.pid}.tmp`;
  onFile(file, () => {
    // Renaming would replace a device or a pipe, such as /dev/stdout, rather than write to it.
    if (statusOf(file)?.isFile() === false) return writeFileSync(file, text);
    try {
      writeFileSync(draft, text, { flush: true });
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}
