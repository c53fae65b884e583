import { writeNode } from "@tyto/results";

const SD = "http://www.w3.org/ns/sparql-service-description#";
const FORMATS = ["JSON", "XML", "CSV", "TSV"].map((name) => `SPARQL_Results_${name}`).concat("Turtle", "N-Triples");

/** The SPARQL 1.1 Service Description, in N-Triples. */
export function serviceDescription(endpoint: string): string {
  const statements = [
    ["http://www.w3.org/1999/02/22-rdf-syntax-ns#type", `${SD}Service`],
    [`${SD}endpoint`, endpoint],
    [`${SD}supportedLanguage`, `${SD}SPARQL11Query`],
    [`${SD}defaultEntailmentRegime`, "http://www.w3.org/ns/entailment/OWL-Direct"],
    ...FORMATS.map((name) => [`${SD}resultFormat`, `http://www.w3.org/ns/formats/${name}`]),
  ];
  return statements.map((statement) => `${[endpoint, ...statement].map(writeNode).join(" ")} .\n`).join("");
}
