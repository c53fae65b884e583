import type { Reasoner } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { isLiteral, termOf, writeNode } from "@tyto/results";
import { answerSparql } from "@tyto/sparql";

/** One `rdfs:label` for each of the IRIs that has any: an English or untagged one, if there is such. */
export async function labelsOf(
  iris: Iterable<string>,
  reasoner: Reasoner,
  limits: Limits,
): Promise<Map<string, string>> {
  // SPARQL has no way to write an IRI that needs escapes.
  const writable = [...new Set(iris)].map(writeNode).filter((written) => /^<[^\\]*>$/.test(written));
  const query = `SELECT ?x ?label { VALUES ?x { ${writable.join(" ")} } ?x <http://www.w3.org/2000/01/rdf-schema#label> ?label }`;
  const result = await answerSparql(reasoner, query, limits);
  const labels = new Map<string, string>();
  for await (const rows of result.kind === "solutions" ? result.rows : []) {
    for (const [iri = "", label = ""] of rows) {
      if (isLiteral(label) && (!labels.has(iri) || /"(@en(-.*)?)?$/.test(label))) labels.set(iri, termOf(label).value);
    }
  }
  return labels;
}
