/** A short name for plain data: equal data, with keys in the same order, has equal digests. */
export function digest(data: unknown): string {
  const hash = process.getBuiltinModule("node:crypto").createHash("sha256");
  return hash.update(JSON.stringify(data)).digest("hex").slice(0, 32);
}
