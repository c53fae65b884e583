import type { Comparison, DataRange, Literal } from "@tyto/datatypes";

export type Iri = string;

/** An IRI, or `_:label` for an anonymous individual. */
export type Individual = string;

export interface ObjectProperty {
  readonly iri: Iri;
  readonly inverse: boolean;
}

export type Bound = "min" | "max" | "exact";

/** `owl:Thing` and `owl:Nothing` are classes like any other; an unqualified restriction has the top filler. */
export type ClassExpression =
  | { readonly kind: "class"; readonly iri: Iri }
  | { readonly kind: "and" | "or"; readonly operands: readonly ClassExpression[] }
  | { readonly kind: "not"; readonly operand: ClassExpression }
  | { readonly kind: "oneOf"; readonly individuals: readonly Individual[] }
  | { readonly kind: "some" | "all"; readonly property: ObjectProperty; readonly filler: ClassExpression }
  | { readonly kind: "hasValue"; readonly property: ObjectProperty; readonly individual: Individual }
  | { readonly kind: "hasSelf"; readonly property: ObjectProperty }
  | {
      readonly kind: "cardinality";
      readonly bound: Bound;
      readonly count: number;
      readonly property: ObjectProperty;
      readonly filler: ClassExpression;
    }
  | { readonly kind: "dataSome" | "dataAll"; readonly property: Iri; readonly range: DataRange }
  | { readonly kind: "dataHasValue"; readonly property: Iri; readonly value: Literal }
  | {
      readonly kind: "dataCardinality";
      readonly bound: Bound;
      readonly count: number;
      readonly property: Iri;
      readonly range: DataRange;
    }
  /** The forms of `DataSomeValuesFrom` and `DataAllValuesFrom` over two properties. */
  | {
      readonly kind: "compareSome" | "compareAll";
      readonly left: Iri;
      readonly comparison: Comparison;
      readonly right: Iri;
    };

export type EntityKind = "class" | "objectProperty" | "dataProperty" | "annotationProperty" | "datatype" | "individual";

export type Characteristic =
  "functional" | "inverseFunctional" | "reflexive" | "irreflexive" | "symmetric" | "asymmetric" | "transitive";

export type RuleTerm =
  | { readonly kind: "variable"; readonly iri: Iri }
  | { readonly kind: "individual"; readonly individual: Individual }
  | { readonly kind: "literal"; readonly literal: Literal };

/** An atom of a SWRL rule. */
export type RuleAtom =
  | { readonly kind: "class"; readonly expression: ClassExpression; readonly term: RuleTerm }
  | { readonly kind: "range"; readonly range: DataRange; readonly term: RuleTerm }
  | {
      readonly kind: "objectProperty";
      readonly property: ObjectProperty;
      readonly subject: RuleTerm;
      readonly object: RuleTerm;
    }
  | { readonly kind: "dataProperty"; readonly property: Iri; readonly subject: RuleTerm; readonly object: RuleTerm }
  | { readonly kind: "same" | "different"; readonly left: RuleTerm; readonly right: RuleTerm }
  | { readonly kind: "builtin"; readonly iri: Iri; readonly terms: readonly RuleTerm[] };

/** What `compile` takes. */
export type SchemaAxiom =
  | { readonly kind: "subClassOf"; readonly sub: ClassExpression; readonly sup: ClassExpression }
  | { readonly kind: "equivalentClasses" | "disjointClasses"; readonly classes: readonly ClassExpression[] }
  | { readonly kind: "disjointUnion"; readonly iri: Iri; readonly classes: readonly ClassExpression[] }
  /** A chain of one is a plain sub-property. */
  | { readonly kind: "subObjectPropertyOf"; readonly chain: readonly ObjectProperty[]; readonly sup: ObjectProperty }
  | {
      readonly kind: "equivalentObjectProperties" | "disjointObjectProperties";
      readonly properties: readonly ObjectProperty[];
    }
  | { readonly kind: "inverseObjectProperties"; readonly first: ObjectProperty; readonly second: ObjectProperty }
  | {
      readonly kind: "objectPropertyDomain" | "objectPropertyRange";
      readonly property: ObjectProperty;
      readonly expression: ClassExpression;
    }
  | { readonly kind: "characteristic"; readonly characteristic: Characteristic; readonly property: ObjectProperty }
  | { readonly kind: "subDataPropertyOf"; readonly sub: Iri; readonly sup: Iri }
  | { readonly kind: "equivalentDataProperties" | "disjointDataProperties"; readonly properties: readonly Iri[] }
  | { readonly kind: "dataPropertyDomain"; readonly property: Iri; readonly expression: ClassExpression }
  | { readonly kind: "dataPropertyRange"; readonly property: Iri; readonly range: DataRange }
  | { readonly kind: "functionalDataProperty"; readonly property: Iri }
  | { readonly kind: "datatypeDefinition"; readonly iri: Iri; readonly range: DataRange }
  | {
      readonly kind: "hasKey";
      readonly expression: ClassExpression;
      readonly objectProperties: readonly ObjectProperty[];
      readonly dataProperties: readonly Iri[];
    }
  | { readonly kind: "rule"; readonly body: readonly RuleAtom[]; readonly head: readonly RuleAtom[] };

/** What `load` takes. */
export type Assertion =
  | { readonly kind: "classAssertion"; readonly expression: ClassExpression; readonly individual: Individual }
  | {
      readonly kind: "objectPropertyAssertion";
      readonly negative: boolean;
      readonly property: ObjectProperty;
      readonly subject: Individual;
      readonly object: Individual;
    }
  | {
      readonly kind: "dataPropertyAssertion";
      readonly negative: boolean;
      readonly property: Iri;
      readonly subject: Individual;
      readonly value: Literal;
    }
  | { readonly kind: "sameIndividual" | "differentIndividuals"; readonly individuals: readonly Individual[] };

/** Axioms with no logical meaning. */
export type Remark =
  | { readonly kind: "declaration"; readonly entity: EntityKind; readonly iri: Iri }
  | {
      readonly kind: "annotationAssertion";
      readonly property: Iri;
      readonly subject: Individual;
      readonly value: Individual | Literal;
    }
  | { readonly kind: "subAnnotationPropertyOf"; readonly sub: Iri; readonly sup: Iri }
  | {
      readonly kind: "annotationPropertyDomain" | "annotationPropertyRange";
      readonly property: Iri;
      readonly iri: Iri;
    };

export type Axiom = SchemaAxiom | Assertion | Remark;

/** Of an ontology, an axiom or another annotation. */
export interface Annotation {
  readonly property: Iri;
  readonly value: Individual | Literal;
  readonly annotations: readonly Annotation[];
}
