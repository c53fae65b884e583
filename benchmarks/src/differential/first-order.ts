import type { Comparison, DataRange } from "@tyto/datatypes";
import {
  type Axiom,
  type Bound,
  type Characteristic,
  type ClassExpression,
  type ObjectProperty,
  THING,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import { BELOW, type Case, type Claim, CONTRADICTION, EMPTY, namesIn, shortName } from "./cases.ts";
import { ground } from "./grounding.ts";

/* The Direct Semantics of the generated axioms, in SMT-LIB. It shares nothing with the compiler. */

type Formula = string;
type Sort = "Thing" | "Value";

/**
 * A value is a point in a family: 0 is the numbers, 1 to 3 are ordered too, and the rest are not. A number is a whole
 * part and a part that only has to keep its order, so linear integer arithmetic is enough. Outside family 0, two values can
 * lie at one point, as the two zeros of the floats do.
 */
const PRELUDE = `(declare-fun family (Value) Int)
(declare-fun whole (Value) Int)
(declare-fun part (Value) Int)
(define-fun integer ((p Value)) Bool (and (= (family p) 0) (= (part p) 0)))
(define-fun ordered ((p Value) (q Value)) Bool (and (= (family p) (family q)) (<= 0 (family p) 3)))
(define-fun less ((p Value) (q Value)) Bool
  (and (ordered p q) (or (< (whole p) (whole q)) (and (= (whole p) (whole q)) (< (part p) (part q))))))`;
const FACETS: Readonly<Record<string, string>> = {
  minInclusive: ">=",
  minExclusive: ">",
  maxInclusive: "<=",
  maxExclusive: "<",
};

const and = (parts: readonly Formula[]): Formula => `(and true ${parts.join(" ")})`;
const or = (parts: readonly Formula[]): Formula => `(or false ${parts.join(" ")})`;
const not = (formula: Formula): Formula => `(not ${formula})`;
const implies = (premise: Formula, conclusion: Formula): Formula => `(=> ${premise} ${conclusion})`;
const valueNamed = (lexical: string): string => `value${lexical}`;
/** Nothing is said of this constant, so what follows for it follows for everything. */
const anyFor = (name: string): string => `any${name}`;
const has = (property: string, x: string, value: string): Formula => `(${shortName(property)} ${x} ${value})`;

let variables = 0;

function exists(sort: Sort, count: number, body: (...names: string[]) => Formula): Formula {
  const names = Array.from({ length: count }, () => `x${variables++}`);
  return `(exists (${names.map((name) => `(${name} ${sort})`).join(" ")}) ${body(...names)})`;
}

const forall: typeof exists = (sort, count, body) => not(exists(sort, count, (...names) => not(body(...names))));

function counted(sort: Sort, { bound, count }: { bound: Bound; count: number }, is: (y: string) => Formula): Formula {
  const atLeast = (n: number): Formula =>
    exists(sort, n, (...names) => and([...names.map(is), n > 1 ? `(distinct ${names.join(" ")})` : "true"]));
  return and([bound === "max" ? "true" : atLeast(count), bound === "min" ? "true" : not(atLeast(count + 1))]);
}

function edge({ iri, inverse }: ObjectProperty, x: string, y: string): Formula {
  if (iri === TOP_OBJECT_PROPERTY) return "true";
  return inverse ? has(iri, y, x) : has(iri, x, y);
}

function within(range: DataRange, value: string): Formula {
  const bounded = (operator: string, bound: string): Formula =>
    `(and (integer ${value}) (${operator} (whole ${value}) ${bound}))`;
  switch (range.kind) {
    case "datatype":
      return range.iri.endsWith("#Literal") ? "true" : `(integer ${value})`;
    case "restriction":
      return and(range.facets.map(({ facet, value: bound }) => bounded(FACETS[facet.split("#")[1]], bound.lexical)));
    case "oneOf":
      return or(range.values.map(({ lexical }) => bounded("=", lexical)));
    case "not":
      return not(within(range.range, value));
    default:
      return { and, or }[range.kind](range.ranges.map((operand) => within(operand, value)));
  }
}

function compared(p: string, comparison: Comparison, q: string): Formula {
  if (comparison[0] === "!") return not(compared(p, comparison.slice(1) as Comparison, q));
  if (comparison === "=") return `(= ${p} ${q})`;
  return comparison === "<" ? `(less ${p} ${q})` : and([`(ordered ${p} ${q})`, not(`(less ${q} ${p})`)]);
}

function member(of: ClassExpression, x: string): Formula {
  switch (of.kind) {
    case "class":
      return of.iri === THING ? "true" : `(${shortName(of.iri)} ${x})`;
    case "and":
    case "or":
      return { and, or }[of.kind](of.operands.map((operand) => member(operand, x)));
    case "not":
      return not(member(of.operand, x));
    case "oneOf":
      return or(of.individuals.map((one) => `(= ${x} ${shortName(one)})`));
    case "some":
      return exists("Thing", 1, (y) => and([edge(of.property, x, y), member(of.filler, y)]));
    case "all":
      return forall("Thing", 1, (y) => implies(edge(of.property, x, y), member(of.filler, y)));
    case "hasValue":
      return edge(of.property, x, shortName(of.individual));
    case "hasSelf":
      return edge(of.property, x, x);
    case "cardinality":
      return counted("Thing", of, (y) => and([edge(of.property, x, y), member(of.filler, y)]));
    case "dataSome":
      return exists("Value", 1, (p) => and([has(of.property, x, p), within(of.range, p)]));
    case "dataAll":
      return forall("Value", 1, (p) => implies(has(of.property, x, p), within(of.range, p)));
    case "dataHasValue":
      return member({ kind: "dataSome", property: of.property, range: { kind: "oneOf", values: [of.value] } }, x);
    case "dataCardinality":
      return counted("Value", of, (p) => and([has(of.property, x, p), within(of.range, p)]));
    case "compareSome":
      return exists("Value", 2, (p, q) =>
        and([has(of.left, x, p), has(of.right, x, q), compared(p, of.comparison, q)]),
      );
    case "compareAll":
      return forall("Value", 2, (p, q) =>
        implies(and([has(of.left, x, p), has(of.right, x, q)]), compared(p, of.comparison, q)),
      );
  }
}

function characterised(characteristic: Characteristic, r: (x: string, y: string) => Formula): Formula {
  const meanings: Record<Characteristic, readonly [number, (...names: string[]) => Formula]> = {
    functional: [3, (x, y, z) => implies(and([r(x, y), r(x, z)]), `(= ${y} ${z})`)],
    inverseFunctional: [3, (x, y, z) => implies(and([r(y, x), r(z, x)]), `(= ${y} ${z})`)],
    reflexive: [1, (x) => r(x, x)],
    irreflexive: [1, (x) => not(r(x, x))],
    symmetric: [2, (x, y) => implies(r(x, y), r(y, x))],
    asymmetric: [2, (x, y) => implies(r(x, y), not(r(y, x)))],
    transitive: [3, (x, y, z) => implies(and([r(x, y), r(y, z)]), r(x, z))],
  };
  return forall("Thing", ...meanings[characteristic]);
}

function meaning(axiom: Axiom, individuals: readonly string[]): Formula {
  const everyone = (body: (x: string) => Formula): Formula => forall("Thing", 1, body);
  const everyPair = (body: (x: string, y: string) => Formula): Formula => forall("Thing", 2, body);
  const everyValue = (body: (x: string, p: string) => Formula): Formula =>
    everyone((x) => forall("Value", 1, (p) => body(x, p)));
  const signed = (negative: boolean, formula: Formula): Formula => (negative ? not(formula) : formula);
  switch (axiom.kind) {
    case "subClassOf":
      return everyone((x) => implies(member(axiom.sub, x), member(axiom.sup, x)));
    case "equivalentClasses": {
      const [one, other = one] = axiom.classes;
      return everyone((x) =>
        and([implies(member(one, x), member(other, x)), implies(member(other, x), member(one, x))]),
      );
    }
    case "objectPropertyDomain":
      return everyPair((x, y) => implies(edge(axiom.property, x, y), member(axiom.expression, x)));
    case "objectPropertyRange":
      return everyPair((x, y) => implies(edge(axiom.property, x, y), member(axiom.expression, y)));
    case "subObjectPropertyOf":
      return forall("Thing", axiom.chain.length + 1, (...stops) =>
        implies(
          and(axiom.chain.map((link, at) => edge(link, stops[at], stops[at + 1]))),
          edge(axiom.sup, stops[0], stops[axiom.chain.length]),
        ),
      );
    case "disjointObjectProperties":
      return everyPair((x, y) => not(and(axiom.properties.map((property) => edge(property, x, y)))));
    case "characteristic":
      return characterised(axiom.characteristic, (x, y) => edge(axiom.property, x, y));
    case "subDataPropertyOf":
      return everyValue((x, p) => implies(has(axiom.sub, x, p), has(axiom.sup, x, p)));
    case "disjointDataProperties":
      return everyValue((x, p) => not(and(axiom.properties.map((property) => has(property, x, p)))));
    case "dataPropertyRange":
      return everyValue((x, p) => implies(has(axiom.property, x, p), within(axiom.range, p)));
    case "functionalDataProperty":
      return everyone((x) => counted("Value", { bound: "max", count: 1 }, (p) => has(axiom.property, x, p)));
    case "hasKey": {
      const agree = (x: string, y: string): Formula[] => [
        ...[x, y].map((one) => member(axiom.expression, one)),
        ...axiom.objectProperties.map((key) => or(individuals.map((z) => and([edge(key, x, z), edge(key, y, z)])))),
        ...axiom.dataProperties.map((key) => exists("Value", 1, (p) => and([has(key, x, p), has(key, y, p)]))),
      ];
      return and(
        individuals.flatMap((x, at) => individuals.slice(0, at).map((y) => implies(and(agree(x, y)), `(= ${x} ${y})`))),
      );
    }
    case "classAssertion":
      return member(axiom.expression, shortName(axiom.individual));
    case "objectPropertyAssertion":
      return signed(axiom.negative, edge(axiom.property, shortName(axiom.subject), shortName(axiom.object)));
    case "dataPropertyAssertion":
      return signed(axiom.negative, has(axiom.property, shortName(axiom.subject), valueNamed(axiom.value.lexical)));
    case "sameIndividual":
    case "differentIndividuals":
      return `(${axiom.kind === "sameIndividual" ? "=" : "distinct"} ${axiom.individuals.map(shortName).join(" ")})`;
    default:
      throw new Error(`there is no translation of ${axiom.kind}`);
  }
}

const SPARE_VALUES = 4;

/** Numbers at one point are one number. */
const identity = (p: string, q: string): Formula =>
  implies(
    `(and (= (family ${p}) (family ${q}) 0) (= (whole ${p}) (whole ${q})) (= (part ${p}) (part ${q})))`,
    `(= ${p} ${q})`,
  );

function elementsOf(sort: string, size: number): string[] {
  return Array.from({ length: sort === "Value" ? size + SPARE_VALUES : size }, (_, index) => sort + index);
}

function declareSort(sort: Sort, size: number | undefined): string {
  if (size === undefined) return `(declare-sort ${sort} 0)`;
  return `(declare-datatypes () ((${sort} ${elementsOf(sort, size).join(" ")})))`;
}

export function formulasOf(axioms: Case): Formula[] {
  const { individuals } = namesIn(axioms);
  return axioms.map((axiom) => meaning(axiom, individuals));
}

/** @param size if given, allows only the models with that many things, and a few more values */
export function theoryOf(axioms: Case, size?: number): string {
  const { classes, roles, dataRoles, individuals, values } = namesIn(axioms);
  const formulas = [
    ...(dataRoles.length > 0 ? [forall("Value", 2, identity), forall("Value", 1, (p) => `(>= (part ${p}) 0)`)] : []),
    ...values.map((value) => `(and (integer ${valueNamed(value)}) (= (whole ${valueNamed(value)}) ${value}))`),
    ...formulasOf(axioms),
  ];
  return [
    declareSort("Thing", size),
    declareSort("Value", size),
    PRELUDE,
    ...classes.map((name) => `(declare-fun ${name} (Thing) Bool)`),
    ...roles.map((name) => `(declare-fun ${name} (Thing Thing) Bool)`),
    ...dataRoles.map((name) => `(declare-fun ${name} (Thing Value) Bool)`),
    ...[...individuals, ...classes.map(anyFor)].map((name) => `(declare-const ${name} Thing)`),
    ...values.map((value) => `(declare-const ${valueNamed(value)} Value)`),
    ...(size ? ground(formulas, (sort) => elementsOf(sort, size)) : formulas.map((formula) => `(assert ${formula})`)),
  ].join("\n");
}

export function formulaOf(claim: Claim): Formula {
  if (claim === CONTRADICTION) return "false";
  const [predicate, sub, sup] = claim.split(" ");
  if (predicate !== BELOW) return `(${claim.replace(/\b\d+$/, valueNamed)})`;
  return implies(`(${sub} ${anyFor(sub)})`, sup === EMPTY ? "false" : `(${sup} ${anyFor(sub)})`);
}
