import { createHash } from "node:crypto";
import { digest, type Reasoner, type Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Snapshot } from "@tyto/store";

/** Workers whose identities are equal give the same answers. */
export interface Identity {
  readonly program: string;
  readonly data: string;
}

const DIGESTS_KEPT = 16;
const digests = new Map<string, string>();

export function identityOf({ ontology, snapshots, data }: Reasoner, { rules }: Theory, limits: Limits): Identity {
  const revisions = snapshots.map((snapshot) => (snapshot.durable ? snapshot.revision : contentOf(snapshot, limits)));
  return {
    program: digest([ontology.fingerprint(), ontology.signature, rules]),
    data: digest([revisions.sort(), data.idLimit]),
  };
}

/** The revision of documents or of mapped tables means nothing to another process, so the facts have to speak. */
function contentOf(snapshot: Snapshot, limits: Limits): string {
  const known = digests.get(snapshot.revision);
  if (known) return known;
  const hash = createHash("sha256");
  for (const predicate of snapshot.predicates()) {
    hash.update(JSON.stringify([predicate.name, predicate.arity]));
    for (const rows of snapshot.scan(predicate)) {
      limits.checkpoint();
      hash.update(JSON.stringify(snapshot.nodesOf(rows)));
      if (snapshot.idLimit !== undefined) hash.update(rows);
    }
  }
  const content = hash.digest("hex");
  if (digests.size >= DIGESTS_KEPT) digests.clear();
  digests.set(snapshot.revision, content);
  return content;
}
