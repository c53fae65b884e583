import type { Triple } from "@tyto/results";

const SD = "http://www.w3.org/ns/sparql-service-description#";
const FORMATS = ["JSON", "XML", "CSV", "TSV"]
  .map((name) => `SPARQL_Results_${name}`)
  .concat("Turtle", "N-Triples", "RDF_XML");

/** The SPARQL 1.1 Service Description. */
export function serviceDescription(endpoint: string, isWritable: boolean): Triple[] {
  const statements = [
    ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", `${SD}Service`],
    [`${SD}endpoint`, endpoint],
    ...(isWritable ? ["Query", "Update"] : ["Query"]).map((name) => [`${SD}supportedLanguage`, `${SD}SPARQL11${name}`]),
    [`${SD}defaultEntailmentRegime`, "http://www.w3.org/ns/entailment/OWL-Direct"],
    ...FORMATS.map((name) => [`${SD}resultFormat`, `http://www.w3.org/ns/formats/${name}`]),
  ];
  return statements.map(([predicate, object]) => [endpoint, predicate, object]);
}
