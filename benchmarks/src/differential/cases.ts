import { XSD } from "@tyto/datatypes";
import { type Axiom, parseFunctionalAxiom, signatureOf, toFunctional } from "@tyto/owl";

export const NAMESPACE = "http://example.org/differential#";
const PREFIXES = { "": NAMESPACE, xsd: XSD, owl: "http://www.w3.org/2002/07/owl#", tyto: "https://w3id.org/tyto#" };

/** A knowledge base. */
export type Case = readonly Axiom[];

/**
 * Something that may follow, in short names: `A a`, `r a b`, `u a 3`, `= a b`, `< A B`, `< A Nothing`, or
 * `CONTRADICTION`. What a reasoner finds is a set of these; if that has `CONTRADICTION`, the rest is left out.
 */
export type Claim = string;
export type Findings = ReadonlySet<Claim>;

export const CONTRADICTION: Claim = "contradiction";
export const SAME = "=";
export const BELOW = "<";
export const EMPTY = "Nothing";

/** `SubClassOf(E :Q1)` defines a class that nothing else mentions, so its members are those of the query `E`. */
export const isQueryClass = (name: string): boolean => /^Q\d+$/.test(name);

export const shortName = (iri: string): string => iri.slice(NAMESPACE.length);
export const read = (axiom: string): Axiom => parseFunctionalAxiom(axiom, PREFIXES);
export const write = (axioms: Case): string => axioms.map((axiom) => toFunctional(axiom, PREFIXES)).join("\n");

/** A document in functional syntax, with one axiom on a line. */
export function document(axioms: Case, { classes, roles, dataRoles, individuals }: Names = namesIn(axioms)): string {
  const entities = { Class: classes, ObjectProperty: roles, DataProperty: dataRoles, NamedIndividual: individuals };
  const declarations = Object.entries(entities).flatMap(([kind, names]) =>
    names.map((name) => `Declaration(${kind}(:${name}))`),
  );
  const prefixes = Object.entries(PREFIXES).map(([name, iri]) => `Prefix(${name}:=<${iri}>)\n`);
  return `${prefixes.join("")}Ontology(\n${declarations.join(" ")}\n${write(axioms)}\n)\n`;
}

/** The inverse of `document`. */
export function readDocument(text: string): Case {
  const isAxiom = (line: string): boolean => /^(?!Prefix|Ontology|Declaration)\w+\(/.test(line);
  return text.split("\n").filter(isAxiom).map(read);
}

export interface Names {
  readonly classes: readonly string[];
  readonly roles: readonly string[];
  readonly dataRoles: readonly string[];
  readonly individuals: readonly string[];
  /** The integers of the data. */
  readonly values: readonly string[];
}

export function namesIn(axioms: Case): Names {
  const signature = signatureOf(axioms);
  const own = (iris: Set<string>): string[] =>
    [...iris]
      .filter((iri) => iri.startsWith(NAMESPACE))
      .map(shortName)
      .sort();
  const values = axioms.flatMap((axiom) => (axiom.kind === "dataPropertyAssertion" ? [axiom.value.lexical] : []));
  return {
    classes: own(signature.class),
    roles: own(signature.objectProperty),
    dataRoles: own(signature.dataProperty),
    individuals: own(signature.individual),
    values: [...new Set(values)],
  };
}

/** Every fact and every subsumption that can be stated with these names. */
export function claimsAbout({ classes, roles, dataRoles, individuals, values }: Names): Claim[] {
  const facts = individuals.flatMap((one) => [
    ...classes.map((name) => `${name} ${one}`),
    ...roles.flatMap((name) => individuals.map((other) => `${name} ${one} ${other}`)),
    ...dataRoles.flatMap((name) => values.map((value) => `${name} ${one} ${value}`)),
    ...individuals.filter((other) => one < other).map((other) => `${SAME} ${one} ${other}`),
  ]);
  const named = classes.filter((name) => !isQueryClass(name));
  const subsumptions = named.flatMap((sub) =>
    [...named, EMPTY].filter((sup) => sup !== sub).map((sup) => `${BELOW} ${sub} ${sup}`),
  );
  return [...facts, ...subsumptions];
}

/** Those of a reasoner's statements that are claims about these names. An empty class is below every other. */
export function findingsFrom(statements: ReadonlySet<string>, names: Names): Findings {
  const isStated = (claim: Claim): boolean =>
    statements.has(claim) || (claim.startsWith(BELOW) && statements.has(claim.replace(/\w+$/, EMPTY)));
  return new Set(claimsAbout(names).filter(isStated));
}

/** What only the first has found. A contradiction implies everything. */
export function onlyIn(one: Findings, other: Findings): Claim[] {
  return other.has(CONTRADICTION) ? [] : [...one].filter((claim) => !other.has(claim));
}
