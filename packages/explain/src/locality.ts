import { type ClassExpression, NOTHING, type ObjectProperty, type SchemaAxiom, THING } from "@tyto/owl";

/** Whether a name is read as the empty class or property. */
type IsUnused = (iri: string) => boolean;

/** Whether the axiom holds whatever the other names mean: syntactic ⊥-locality (Cuenca Grau et al., 2008). */
export function holdsVacuously(axiom: SchemaAxiom, isUnused: IsUnused): boolean {
  const empty = (expression: ClassExpression): boolean => extentOf(expression, isUnused) === "empty";
  const full = (expression: ClassExpression): boolean => extentOf(expression, isUnused) === "full";
  const unused = (property: ObjectProperty | string): boolean =>
    isUnused(typeof property === "string" ? property : property.iri);
  switch (axiom.kind) {
    case "subClassOf":
      return empty(axiom.sub) || full(axiom.sup);
    case "equivalentClasses":
      return axiom.classes.every(empty) || axiom.classes.every(full);
    case "disjointClasses":
      return axiom.classes.filter((each) => !empty(each)).length < 2;
    case "disjointUnion":
      return isUnused(axiom.iri) && axiom.classes.every(empty);
    case "subObjectPropertyOf":
      return axiom.chain.some(unused);
    case "subDataPropertyOf":
      return unused(axiom.sub);
    case "inverseObjectProperties":
      return unused(axiom.first) && unused(axiom.second);
    case "equivalentObjectProperties":
    case "equivalentDataProperties":
    case "disjointObjectProperties":
    case "disjointDataProperties":
      return axiom.properties.every(unused);
    case "characteristic":
      return axiom.characteristic !== "reflexive" && unused(axiom.property);
    case "objectPropertyDomain":
    case "objectPropertyRange":
    case "dataPropertyDomain":
    case "dataPropertyRange":
    case "functionalDataProperty":
      return unused(axiom.property);
    case "hasKey":
      return empty(axiom.expression) || [...axiom.objectProperties, ...axiom.dataProperties].some(unused);
    case "rule":
      return axiom.body.some((each) =>
        each.kind === "class" ? empty(each.expression) : "property" in each && unused(each.property),
      );
    case "datatypeDefinition":
      return false;
  }
}

type Extent = "empty" | "full" | undefined;

function extentOf(expression: ClassExpression, isUnused: IsUnused): Extent {
  const of = (part: ClassExpression): Extent => extentOf(part, isUnused);
  const emptyIf = (condition: boolean): Extent => (condition ? "empty" : undefined);
  switch (expression.kind) {
    case "class":
      return expression.iri === THING ? "full" : emptyIf(expression.iri === NOTHING || isUnused(expression.iri));
    case "not": {
      const extent = of(expression.operand);
      return extent === "empty" ? "full" : emptyIf(extent === "full");
    }
    case "and":
    case "or": {
      const [decisive, neutral]: Extent[] = expression.kind === "and" ? ["empty", "full"] : ["full", "empty"];
      const extents = expression.operands.map(of);
      if (extents.includes(decisive)) return decisive;
      return extents.every((extent) => extent === neutral) ? neutral : undefined;
    }
    case "some":
      return emptyIf(isUnused(expression.property.iri) || of(expression.filler) === "empty");
    case "all":
      return isUnused(expression.property.iri) || of(expression.filler) === "full" ? "full" : undefined;
    case "hasValue":
    case "hasSelf":
      return emptyIf(isUnused(expression.property.iri));
    case "dataSome":
    case "dataHasValue":
      return emptyIf(isUnused(expression.property));
    case "dataAll":
      return isUnused(expression.property) ? "full" : undefined;
    case "cardinality":
    case "dataCardinality": {
      const { property, bound, count } = expression;
      if (!isUnused(typeof property === "string" ? property : property.iri)) return undefined;
      return bound === "max" || count === 0 ? "full" : "empty";
    }
    default:
      return undefined;
  }
}
