/** The first 128 bits of the SHA-256 of some parts, end to end. */
export function digestOf(parts: Iterable<string | Uint8Array>): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, 32);
}
