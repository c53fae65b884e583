import { hierarchyOf } from "@tyto/hierarchy";
import { check, type Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { termOf } from "@tyto/results";
import type { Coherence } from "./api.ts";

/** Whether the knowledge base is consistent, and every named class can have an instance. */
export async function checkClasses(reasoner: Reasoner, limits: Limits): Promise<Coherence> {
  const consistency = { ...check(reasoner, limits), unsatisfiable: [], roots: [] };
  if (consistency.verdict === "inconsistent") return consistency;
  const gaps = reasoner.theory.gaps;
  const hierarchy = hierarchyOf(reasoner, limits);
  const unsatisfiable = [...reasoner.vocabulary.classes].filter((iri) => !hierarchy.has(iri));
  if (unsatisfiable.length === 0) return { ...consistency, verdict: gaps.length > 0 ? "unknown" : "consistent", gaps };
  const roots = await (await import("./roots.ts")).rootsOf(unsatisfiable, reasoner, limits);
  return {
    verdict: "incoherent",
    clashes: [],
    unsatisfiable: unsatisfiable.map(termOf),
    roots: roots.map(termOf),
    gaps,
  };
}
