import { type DataRange, isKnownDatatype } from "@tyto/datatypes";
import type { Gap, Node } from "@tyto/dlp";
import { isReserved, type Names, type Reasoner, type Theory } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  type ClassExpression,
  NOTHING,
  type ObjectProperty,
  type SchemaAxiom,
  THING,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import { isVariable, type PatternTerm } from "../plain.ts";

export type Pair = readonly [subject: Node, object: Node];

/** At least the pairs of a relation that have these ends. */
export type Pairs = (subject?: Node, object?: Node) => Iterable<Pair>;

/** What a described blank node stands for. It has one of the three. */
export interface Meaning {
  readonly expression?: ClassExpression;
  readonly range?: DataRange;
  readonly property?: ObjectProperty;
}

/** The subject or object of a pattern about the schema. */
export interface End {
  readonly term: PatternTerm;
  /** If it is a blank node that the pattern describes: what it may stand for, each under a name of its own. */
  readonly meanings?: ReadonlyMap<Node, Meaning>;
}

export const BUILT_IN_OBJECT_PROPERTIES: readonly string[] = [TOP_OBJECT_PROPERTY, BOTTOM_OBJECT_PROPERTY];
export const BUILT_IN_DATA_PROPERTIES: readonly string[] = [TOP_DATA_PROPERTY, BOTTOM_DATA_PROPERTY];
const BUILT_IN: readonly string[] = [THING, NOTHING, ...BUILT_IN_OBJECT_PROPERTIES, ...BUILT_IN_DATA_PROPERTIES];

export const named = (iri: string): ClassExpression => ({ kind: "class", iri });

/** What one query sees of the schema: what the ends of its patterns range over, and the gaps that it has met. */
export class Schema {
  readonly gaps: Gap[] = [];
  private kinds: { readonly objects: ReadonlySet<string>; readonly data: ReadonlySet<string> } | undefined;

  /** @param refuse Throws an error that names the line on which an IRI stands. */
  constructor(
    readonly reasoner: Reasoner,
    readonly names: Names,
    readonly limits: Limits,
    readonly refuse: (iri: string, reason: string) => never,
  ) {}

  async extend(axioms: readonly SchemaAxiom[]): Promise<Theory> {
    const { reasoner, limits } = this;
    const theory = axioms.length > 0 ? await reasoner.extend({ axioms }, limits) : reasoner.theory;
    for (const gap of theory.gaps) this.gaps.push(gap);
    return theory;
  }

  classesAt({ term, meanings }: End): Map<Node, ClassExpression> {
    if (meanings) return ofKind(meanings, "expression");
    const { classes } = this.reasoner.vocabulary;
    const iris = isVariable(term) ? [THING, NOTHING, ...classes] : [term];
    return new Map(iris.filter((iri) => this.isClass(iri)).map((iri) => [iri, named(iri)]));
  }

  /** A variable ranges over the top or the bottom property only if the `other` end of its pattern is that. */
  objectPropertiesAt(end: End, other?: End): Map<Node, ObjectProperty> {
    if (end.meanings) return ofKind(end.meanings, "property");
    const iris = among(end, other, this.properties().objects, BUILT_IN_OBJECT_PROPERTIES);
    return new Map(iris.map((iri) => [iri, { iri, inverse: false }]));
  }

  dataPropertiesAt(end: End, other?: End): string[] {
    return end.meanings ? [] : among(end, other, this.properties().data, BUILT_IN_DATA_PROPERTIES);
  }

  /** Those that the ontology defines. */
  async definedDatatypes(): Promise<string[]> {
    const axioms = await this.reasoner.ontology.schemaAxioms();
    return axioms.flatMap((axiom) => (axiom.kind === "datatypeDefinition" ? axiom.iri : []));
  }

  isClass(iri: string): boolean {
    return iri === THING || iri === NOTHING || this.reasoner.vocabulary.classes.has(iri);
  }

  /** A name that the schema does not have matches nothing, which must not pass in silence. */
  async vet(iri: string): Promise<void> {
    const { vocabulary } = this.reasoner;
    if (this.isClass(iri) || vocabulary.properties.has(iri) || BUILT_IN.includes(iri) || isKnownDatatype(iri)) return;
    if (vocabulary.isAnnotation(iri)) {
      this.refuse(iri, `axioms about ${this.names.short(iri)} are not kept, since it is an annotation property`);
    }
    if (isReserved(iri)) this.refuse(iri, `${this.names.short(iri)} is no class or property in OWL 2`);
    if ((await this.definedDatatypes()).includes(iri)) return;
    this.limits.warn(this.names.describeUnknown(`<${iri}>`, ["class", "objectProperty", "dataProperty"]));
  }

  private properties(): { readonly objects: ReadonlySet<string>; readonly data: ReadonlySet<string> } {
    if (!this.kinds) {
      const { vocabulary } = this.reasoner;
      const { objectProperties, dataProperties } = vocabulary.signature();
      const setOf = (iris: readonly string[]): Set<string> =>
        new Set(iris.filter((iri) => vocabulary.properties.has(iri)));
      this.kinds = { objects: setOf(objectProperties), data: setOf(dataProperties) };
    }
    return this.kinds;
  }
}

function among({ term }: End, other: End | undefined, iris: ReadonlySet<string>, builtIn: readonly string[]): string[] {
  if (isVariable(term)) return [...iris, ...builtIn.filter((iri) => iri === other?.term)];
  return iris.has(term) || builtIn.includes(term) ? [term] : [];
}

export function ofKind<Kind extends keyof Meaning>(
  meanings: ReadonlyMap<Node, Meaning>,
  kind: Kind,
): Map<Node, NonNullable<Meaning[Kind]>> {
  return new Map([...meanings].flatMap(([node, { [kind]: value }]) => (value ? [[node, value]] : [])));
}
