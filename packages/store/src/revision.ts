/** A name that no other revision has. It need not be secret, and `node:crypto` is slow to load. */
export function newRevision(): string {
  return [Date.now(), Math.random() * 2 ** 52, Math.random() * 2 ** 52]
    .map((n) => Math.floor(n).toString(36))
    .join("-");
}
