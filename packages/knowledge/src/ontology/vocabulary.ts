import { OWL, RDF, RDFS, XSD } from "@tyto/datatypes";
import {
  DIFFERENT_FROM,
  type FactSource,
  HU,
  includesSorted,
  type Node,
  once,
  type RuleSet,
  SAME_AS,
  type Signature,
  Sort,
  sortOf,
} from "@tyto/dlp";
import { BUILT_IN_ANNOTATION_PROPERTIES, NOTHING, THING } from "@tyto/owl";
import { atomsOf } from "./atoms.ts";
import type { Ontology } from "./ontology.ts";
import { isReserved } from "./signature.ts";

/** The properties whose facts mean nothing logically. One that is also used as a real property is not among them. */
export function annotationProperties(ontology: Ontology, stored: Signature): Set<string> {
  const signatures = [ontology.signature, stored];
  const annotations = new Set([
    ...BUILT_IN_ANNOTATION_PROPERTIES,
    ...signatures.flatMap((s) => s.annotationProperties),
  ]);
  for (const iri of signatures.flatMap((s) => [...s.objectProperties, ...s.dataProperties])) annotations.delete(iri);
  for (const each of atomsOf(ontology.handWritten())) if (each.kind === "predicate") annotations.delete(each.predicate);
  return annotations;
}

const NOT_THE_USERS: ReadonlySet<string> = new Set([HU, THING, NOTHING, SAME_AS, DIFFERENT_FROM]);
const isUsers = (name: string): boolean =>
  !name.startsWith("_") && !NOT_THE_USERS.has(name) && !(isReserved(name) && /#(top|bottom)\w+Property$/.test(name));

/** The names of a knowledge base, declared or merely used. */
export class Vocabulary {
  readonly prefixes: Readonly<Record<string, string>>;
  /** Object and data properties. */
  readonly properties: ReadonlySet<string>;
  private readonly facts: FactSource;
  /** Listing the classes of a large ontology takes as long as a small query does. */
  private readonly listClasses: () => ReadonlySet<string>;

  constructor(
    readonly declared: Signature,
    prefixes: Readonly<Record<string, string>>,
    { rules, facts }: { readonly rules: RuleSet; readonly facts: FactSource },
  ) {
    this.prefixes = { owl: OWL, rdf: RDF, rdfs: RDFS, xsd: XSD, ...prefixes };
    this.facts = facts;
    const used = [
      ...facts.predicates(),
      ...atomsOf(rules).flatMap((each) =>
        each.kind === "predicate" ? [{ name: each.predicate, arity: each.terms.length }] : [],
      ),
    ];
    const names = (arity: number, declaredNames: readonly string[]): Set<string> => {
      const usedNames = used.filter((each) => each.arity === arity).map((each) => each.name);
      return new Set(declaredNames.concat(usedNames).filter(isUsers).sort());
    };
    this.listClasses = once(() => names(1, declared.classes));
    this.properties = names(2, [...declared.objectProperties, ...declared.dataProperties]);
  }

  get classes(): ReadonlySet<string> {
    return this.listClasses();
  }

  hasClass(iri: string): boolean {
    return (isUsers(iri) && includesSorted(this.declared.classes, iri)) || this.classes.has(iri);
  }

  isAnnotation(iri: string): boolean {
    const declared = BUILT_IN_ANNOTATION_PROPERTIES.has(iri) || this.declared.annotationProperties.includes(iri);
    return declared && !this.properties.has(iri);
  }

  /** The declared signature, and each undeclared property as what its first fact shows it to be. */
  signature(): Signature {
    const objectProperties = new Set(this.declared.objectProperties);
    const dataProperties = new Set(this.declared.dataProperties);
    for (const iri of this.properties) {
      if (objectProperties.has(iri) || dataProperties.has(iri)) continue;
      (this.hasLiteral(iri) ? dataProperties : objectProperties).add(iri);
    }
    const classes = once(() => [...this.classes]);
    return {
      get classes(): readonly string[] {
        return classes();
      },
      objectProperties: [...objectProperties],
      dataProperties: [...dataProperties],
      annotationProperties: this.declared.annotationProperties,
    };
  }

  hasIndividual(node: Node): boolean {
    const id = this.facts.idOf(node);
    return this.facts.predicates().some((predicate) =>
      ([0, 1] as const).slice(0, predicate.arity).some((column) => {
        for (const rows of this.facts.probe(predicate, column, Int32Array.of(id))) if (rows.length > 0) return true;
        return false;
      }),
    );
  }

  /** Every named individual. This reads all the data. */
  *individuals(): Iterable<string> {
    const seen = new Set<number>();
    const isNew = (id: number): boolean => sortOf(id) === Sort.iri && !seen.has(id) && !!seen.add(id);
    for (const predicate of this.facts.predicates()) {
      for (const rows of this.facts.scan(predicate)) yield* this.facts.nodesOf(rows.filter(isNew));
    }
  }

  private hasLiteral(property: string): boolean {
    const stored = this.facts.predicates().find(({ name, arity }) => name === property && arity === 2);
    for (const rows of stored ? this.facts.scan(stored) : []) {
      if (rows.length > 0) return sortOf(rows[1]) === Sort.literal;
    }
    return false;
  }
}
