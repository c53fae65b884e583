import type { FactSource } from "@tyto/dlp";
import { type Certificate, Merges, type SavedMerges } from "@tyto/engine";
import type { Evaluator, EvaluatorOptions } from "./evaluator.ts";

/** What a consistency check found, as plain data, so that no worker repeats it. */
export interface Clearance {
  readonly assumeConsistent?: boolean;
  readonly certificate?: Omit<Certificate, "merges"> & { readonly merges: SavedMerges };
}

export function clearanceOf({ facts, options: { assumeConsistent, certificate } }: Evaluator): Clearance {
  if (!certificate) return { assumeConsistent };
  return { certificate: { ...certificate, merges: certificate.merges.save(facts, facts.idLimit ?? 0, true) } };
}

export function clearedBy({ assumeConsistent, certificate }: Clearance, facts: FactSource): EvaluatorOptions {
  if (!certificate) return { assumeConsistent };
  return { certificate: { ...certificate, merges: Merges.restore(certificate.merges, facts) } };
}
