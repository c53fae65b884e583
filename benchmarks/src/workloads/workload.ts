export const NAMESPACE = "http://example.org/bench#";
export const TYPE = "http://www.w3.org/1999/02/22-rdf-syntax-ns#type";
export const SAME_AS = "http://www.w3.org/2002/07/owl#sameAs";

/** Takes what a generator makes, as it is made. */
export interface Sink {
  /** The object is an IRI, or a string in quotes. */
  fact(subject: string, predicate: string, object: string): void;
  /** A certain answer, known from how the data was built and not by reasoning. */
  answer(query: string, ...terms: string[]): void;
}

export interface Workload {
  /** In functional syntax. */
  readonly ontology: string;
  /** SPARQL, by name. */
  readonly queries: Readonly<Record<string, string>>;
  /** Makes about `size` facts, in memory that does not grow with them. */
  generate(size: number, seed: number, sink: Sink): void;
}

export function term(name: string): string {
  return NAMESPACE + name;
}

export function individual(kind: string, id: number | string): string {
  return `http://example.org/bench/${kind}/${id}`;
}

export function select(variables: string, patterns: string): string {
  return `PREFIX : <${NAMESPACE}>\nSELECT DISTINCT ${variables} WHERE { ${patterns} . }\n`;
}

/** Declares every name, as other reasoners need: a capital starts a class, and `dataProperties` tells the rest apart. */
export function ontologyOf(axioms: string, dataProperties: readonly string[] = []): string {
  const names = new Set([...axioms.matchAll(/(?<!\w):(\w+)/g)].map(([, name]) => name));
  const kindOf = (name: string): string =>
    /^[A-Z]/.test(name) ? "Class" : dataProperties.includes(name) ? "DataProperty" : "ObjectProperty";
  const declarations = [...names].map((name) => `Declaration(${kindOf(name)}(:${name}))\n`).join("");
  return `Prefix(:=<${NAMESPACE}>)\nPrefix(owl:=<http://www.w3.org/2002/07/owl#>)\nOntology(<http://example.org/bench>\n${declarations}${axioms}\n)\n`;
}
