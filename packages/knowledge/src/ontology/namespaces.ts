import type { Signature } from "@tyto/dlp";
import { SIGNATURE_PARTS } from "./signature.ts";

type Prefixes = Readonly<Record<string, string>>;

const WORTH_A_PREFIX = 1000;

/**
 * The prefixes, and one more for each large namespace that has none, which cuts a program to a third of its size. It is
 * the namespace's last word and an underscore, as in `obo_:`, so that it does not hide a prefix of the data.
 */
export function withCoinedPrefixes(prefixes: Prefixes, signature: Signature): Prefixes {
  const sizes = new Map<string, number>();
  for (const iri of SIGNATURE_PARTS.flatMap((part) => signature[part])) {
    const namespace = iri.slice(0, Math.max(iri.lastIndexOf("#"), iri.lastIndexOf("/")) + 1);
    sizes.set(namespace, (sizes.get(namespace) ?? 0) + 1);
  }
  for (const namespace of Object.values(prefixes)) sizes.delete(namespace);
  const all = { ...prefixes };
  for (const [namespace, size] of sizes) {
    const word = size < WORTH_A_PREFIX ? undefined : namespace.match(/[a-z][a-z\d]*/gi)?.at(-1);
    if (word === undefined) continue;
    let prefix = `${word}_`;
    for (let number = 2; Object.hasOwn(all, prefix); number++) prefix = `${word}${number}_`;
    all[prefix] = namespace;
  }
  return all;
}
