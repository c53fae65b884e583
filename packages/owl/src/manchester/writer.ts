import { type DataRange, type Literal, XSD } from "@tyto/datatypes";
import { comparisonRange } from "../comparisons.ts";
import type { Axiom, ClassExpression, Iri, ObjectProperty, RuleAtom, RuleTerm } from "../model.ts";
import { writeLiteral } from "../spelling.ts";
import { CHARACTERISTIC_NAMES, ENTITY_NAMES } from "../structure/form.ts";
import { FACETS, isBlank, LITERAL, THING, TYTO } from "../vocabulary.ts";

const FACET_NAMES = new Map([...FACETS].map(([name, iri]) => [iri, name]));
const BOUNDS = { min: "min", max: "max", exact: "exactly" } as const;
/** The literals that read back the same without quotes. */
const BARE: ReadonlyMap<Iri, RegExp> = new Map([
  [`${XSD}integer`, /^[+-]?\d+$/],
  [`${XSD}decimal`, /^[+-]?\d+\.\d+$/],
  [`${XSD}boolean`, /^(true|false)$/],
]);

/** One line for an axiom, as Protégé shows it in an explanation. */
export function toManchester(axiom: Axiom, name: (iri: Iri) => string): string {
  return new Writer(name).axiom(axiom);
}

export function classToManchester(expression: ClassExpression, name: (iri: Iri) => string): string {
  return new Writer(name).expression(expression);
}

class Writer {
  constructor(private readonly nameOf: (iri: Iri) => string) {}

  axiom(x: Axiom): string {
    const { name, property, expression } = this;
    switch (x.kind) {
      case "subClassOf":
        return `${expression(x.sub)} SubClassOf ${expression(x.sup)}`;
      case "equivalentClasses":
        return relate(x.classes.map(expression), "EquivalentTo", "EquivalentClasses");
      case "disjointClasses":
        return relate(x.classes.map(expression), "DisjointWith", "DisjointClasses");
      case "disjointUnion":
        return `${name(x.iri)} DisjointUnionOf ${x.classes.map(expression).join(", ")}`;
      case "subObjectPropertyOf":
        return `${x.chain.map(property).join(" o ")} SubPropertyOf ${property(x.sup)}`;
      case "equivalentObjectProperties":
      case "equivalentDataProperties":
        return relate(x.properties.map(property), "EquivalentTo", "EquivalentProperties");
      case "disjointObjectProperties":
      case "disjointDataProperties":
        return relate(x.properties.map(property), "DisjointWith", "DisjointProperties");
      case "inverseObjectProperties":
        return `${property(x.first)} InverseOf ${property(x.second)}`;
      case "objectPropertyDomain":
      case "dataPropertyDomain":
        return `${property(x.property)} Domain ${expression(x.expression)}`;
      case "objectPropertyRange":
        return `${property(x.property)} Range ${expression(x.expression)}`;
      case "dataPropertyRange":
        return `${name(x.property)} Range ${this.range(x.range)}`;
      case "characteristic":
        return `${CHARACTERISTIC_NAMES[x.characteristic]}: ${property(x.property)}`;
      case "functionalDataProperty":
        return `Functional: ${name(x.property)}`;
      case "subDataPropertyOf":
      case "subAnnotationPropertyOf":
        return `${name(x.sub)} SubPropertyOf ${name(x.sup)}`;
      case "datatypeDefinition":
        return `${name(x.iri)} EquivalentTo ${this.range(x.range)}`;
      case "hasKey":
        return `${expression(x.expression)} HasKey ${[...x.objectProperties, ...x.dataProperties].map(property).join(", ")}`;
      case "rule":
        return `Rule: ${x.body.map(this.atom).join(", ")} -> ${x.head.map(this.atom).join(", ")}`;
      case "classAssertion":
        return `${name(x.individual)} Type ${expression(x.expression)}`;
      case "objectPropertyAssertion":
      case "dataPropertyAssertion": {
        const value = x.kind === "objectPropertyAssertion" ? name(x.object) : this.literal(x.value);
        const fact = `${name(x.subject)} ${property(x.property)} ${value}`;
        return x.negative ? `not (${fact})` : fact;
      }
      case "sameIndividual":
        return relate(x.individuals.map(name), "SameAs", "SameIndividual");
      case "differentIndividuals":
        return relate(x.individuals.map(name), "DifferentFrom", "DifferentIndividuals");
      case "declaration":
        return `${x.entity === "individual" ? "Individual" : ENTITY_NAMES[x.entity]}: ${name(x.iri)}`;
      case "annotationAssertion":
        return `${name(x.subject)} ${name(x.property)} ${typeof x.value === "string" ? name(x.value) : this.literal(x.value)}`;
      case "annotationPropertyDomain":
        return `${name(x.property)} Domain ${name(x.iri)}`;
      case "annotationPropertyRange":
        return `${name(x.property)} Range ${name(x.iri)}`;
    }
  }

  readonly expression = (x: ClassExpression): string => {
    const { name, property, operand } = this;
    switch (x.kind) {
      case "class":
        return name(x.iri);
      case "and":
      case "or":
        return x.operands.map(operand).join(` ${x.kind} `);
      case "not":
        return `not ${operand(x.operand)}`;
      case "oneOf":
        return `{${x.individuals.map(name).join(", ")}}`;
      case "some":
      case "all":
        return `${property(x.property)} ${x.kind === "some" ? "some" : "only"} ${operand(x.filler)}`;
      case "hasValue":
        return `${property(x.property)} value ${name(x.individual)}`;
      case "hasSelf":
        return `${property(x.property)} Self`;
      case "cardinality": {
        const filler = x.filler.kind === "class" && x.filler.iri === THING ? "" : ` ${operand(x.filler)}`;
        return `${property(x.property)} ${BOUNDS[x.bound]} ${x.count}${filler}`;
      }
      case "dataSome":
      case "dataAll":
        return `${name(x.property)} ${x.kind === "dataSome" ? "some" : "only"} ${this.rangeOperand(x.range)}`;
      case "dataHasValue":
        return `${name(x.property)} value ${this.literal(x.value)}`;
      case "dataCardinality": {
        const range = x.range.kind === "datatype" && x.range.iri === LITERAL ? "" : ` ${this.rangeOperand(x.range)}`;
        return `${name(x.property)} ${BOUNDS[x.bound]} ${x.count}${range}`;
      }
      case "compareSome":
      case "compareAll": {
        const predicate = new Writer((iri) => iri.slice(TYTO.length)).range(comparisonRange(x.comparison));
        return `(${name(x.left)}, ${name(x.right)}) ${x.kind === "compareSome" ? "some" : "only"} ${predicate}`;
      }
    }
  };

  private readonly operand = (x: ClassExpression): string =>
    x.kind === "class" || x.kind === "oneOf" ? this.expression(x) : `(${this.expression(x)})`;

  private range(x: DataRange): string {
    switch (x.kind) {
      case "datatype":
        return this.name(x.iri);
      case "restriction": {
        const facets = x.facets.map(
          ({ facet, value }) => `${FACET_NAMES.get(facet) ?? this.name(facet)} ${this.literal(value)}`,
        );
        return `${this.name(x.datatype)}[${facets.join(", ")}]`;
      }
      case "oneOf":
        return `{${x.values.map(this.literal).join(", ")}}`;
      case "not":
        return `not ${this.rangeOperand(x.range)}`;
      case "and":
      case "or":
        return x.ranges.map(this.rangeOperand).join(` ${x.kind} `);
    }
  }

  private readonly rangeOperand = (x: DataRange): string =>
    x.kind === "and" || x.kind === "or" || x.kind === "not" ? `(${this.range(x)})` : this.range(x);

  private readonly atom = (x: RuleAtom): string => {
    const apply = (predicate: string, ...terms: readonly RuleTerm[]): string =>
      `${predicate}(${terms.map(this.term).join(", ")})`;
    switch (x.kind) {
      case "class":
        return apply(this.operand(x.expression), x.term);
      case "range":
        return apply(this.rangeOperand(x.range), x.term);
      case "objectProperty":
      case "dataProperty":
        return apply(this.property(x.property), x.subject, x.object);
      case "same":
      case "different":
        return apply(x.kind === "same" ? "SameAs" : "DifferentFrom", x.left, x.right);
      case "builtin":
        return apply(this.name(x.iri), ...x.terms);
    }
  };

  private readonly term = (x: RuleTerm): string => {
    if (x.kind === "variable") return `?${x.iri.split(/[#/:]/).at(-1)}`;
    return x.kind === "literal" ? this.literal(x.literal) : this.name(x.individual);
  };

  private readonly literal = (x: Literal): string =>
    BARE.get(x.datatype)?.test(x.lexical) ? x.lexical : writeLiteral(x, this.name);

  private readonly property = (x: ObjectProperty | Iri): string => {
    if (typeof x === "string") return this.name(x);
    return x.inverse ? `inverse (${this.name(x.iri)})` : this.name(x.iri);
  };

  private readonly name = (node: string): string => (isBlank(node) ? node : this.nameOf(node));
}

function relate(members: readonly string[], infix: string, heading: string): string {
  return members.length === 2 ? members.join(` ${infix} `) : `${heading}: ${members.join(", ")}`;
}
