import { reasonOver, requireDocuments } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { readOntology, type Source, writeOntology } from "@tyto/owl";
import type { Reasoned, ReasonOptions } from "./api.ts";
import { hierarchyOf } from "./classify.ts";
import { inferences } from "./inferences.ts";

/** The documents as one ontology, with its inferences. What they import is reasoned with, and stays an import. */
export async function reasonDocuments(
  sources: readonly Source[],
  options: ReasonOptions,
  limits: Limits,
): Promise<Reasoned> {
  requireDocuments(sources.filter((source) => typeof source === "string"));
  const { ontology, imported, prefixes, gaps, warnings } = await readOntology(sources, {
    base: options.base,
    signal: limits.signal,
    onProgress: (done, total) => limits.progress({ stage: "reading", done, total }),
  });
  for (const warning of warnings) limits.warn(warning);

  const stated = [...ontology.axioms, ...imported];
  const axioms = stated.map((axiom) => (axiom.annotations ? { ...axiom, annotations: undefined } : axiom));
  const content = { axioms, prefixes, gaps };
  const reasoner = await reasonOver(content, options, limits);
  try {
    const inferred = await inferences(reasoner, stated, limits);
    const unsatisfiable = reasoner.vocabulary.classes.size - hierarchyOf(reasoner, limits).size;
    if (unsatisfiable > 0) limits.warn(`unsatisfiable classes: ${unsatisfiable}; \`tyto check --classes\` lists them`);
    const written = options.onlyNew
      ? { prefixes, axioms: inferred }
      : { ...ontology, axioms: [...ontology.axioms, ...inferred] };
    const text = writeOntology(written, options.syntax ?? "turtle", {
      onWarning: (message) => limits.warn(message),
      checkpoint: () => limits.checkpoint(),
    });
    return { text, inferred: inferred.length, gaps: reasoner.theory.gaps };
  } finally {
    reasoner.close();
  }
}
