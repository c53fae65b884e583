import { createHash } from "node:crypto";
import { closeSync, openSync, readSync } from "node:fs";

/**
 * Labels for the blank nodes of one document. Each starts with a digest of the file, so that the same file always gives
 * the same labels and no other file does. The digest is taken at the first blank node, and runs at the speed of the disk.
 */
export class BlankNodes {
  private scope: string | undefined;
  private count = 0;

  constructor(private readonly identify: () => string) {}

  labelled(label: string): string {
    const safe = /\W/.test(label) ? label.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`) : label;
    return `${this.prefix()}_${safe}`;
  }

  fresh(): string {
    return `${this.prefix()}n${this.count++}`;
  }

  private prefix(): string {
    this.scope ??= `_:b${this.identify()}`;
    return this.scope;
  }
}

export function digestOf(file: string): string {
  const hash = createHash("sha1");
  const buffer = Buffer.allocUnsafe(1 << 18);
  const descriptor = openSync(file, "r");
  try {
    for (let size = readSync(descriptor, buffer); size > 0; size = readSync(descriptor, buffer)) {
      hash.update(buffer.subarray(0, size));
    }
  } finally {
    closeSync(descriptor);
  }
  return hash.digest("hex").slice(0, 16);
}
