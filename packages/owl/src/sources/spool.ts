import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { LimitError } from "@tyto/limits";

const MOST_IN_MEMORY = 1 << 23;
const BLOCK_BYTES = 1 << 18;

/** Bytes that are put by for later: the first few megabytes in memory, the rest in a file that has no name. */
export class Spool {
  private readonly first: Buffer[] = [];
  private size = 0;
  private descriptor: number | undefined;

  constructor(private readonly name: string) {}

  add(block: Buffer): void {
    this.size += block.length;
    if (this.size <= MOST_IN_MEMORY) {
      this.first.push(block);
      return;
    }
    try {
      this.descriptor ??= openNameless();
      writeFileSync(this.descriptor, block);
    } catch (error) {
      const cause = `cannot keep a copy in ${tmpdir()} (${(error as Error).message})`;
      throw new LimitError(`${this.name}: ${cause}; set TMPDIR to a folder with room, or give the document as a file`);
    }
  }

  *blocks(): Generator<Buffer> {
    yield* this.first.splice(0);
    for (let position = 0; this.descriptor !== undefined; ) {
      const buffer = Buffer.allocUnsafe(BLOCK_BYTES);
      const size = readSync(this.descriptor, buffer, 0, BLOCK_BYTES, position);
      if (size === 0) return;
      position += size;
      yield buffer.subarray(0, size);
    }
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

/** However the process ends, it leaves nothing behind. */
function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "tyto-"));
  try {
    return openSync(join(folder, "spool"), "w+", 0o600);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
