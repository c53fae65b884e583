import type { DataRange } from "@tyto/datatypes";
import {
  type Assertion,
  type Characteristic,
  type ClassExpression,
  type ObjectProperty,
  type SchemaAxiom,
  TOP_DATA_PROPERTY,
} from "@tyto/owl";
import type { LogicalAxiom } from "./conclusion.ts";
import { ANY_VALUE, and, different, edge, hasValue, member, named, not, same, someValue } from "./expressions.ts";
import { keyCounterexample } from "./keys.ts";
import type { Counterexample, Fresh } from "./model.ts";
import { assertionAtoms } from "./patterns.ts";
import { ruleCounterexamples } from "./rules.ts";

const [a, b, c] = ["_:fresh0", "_:fresh1", "_:fresh2"];
const detached = (...assertions: Assertion[]): Counterexample => ({ assertions, detached: true });
const instance = (...classes: ClassExpression[]): Counterexample => detached(member(a, and(...classes)));

function pairs<Item>(items: readonly Item[]): [Item, Item][] {
  return items.flatMap((first, at) => items.slice(at + 1).map((second): [Item, Item] => [first, second]));
}

/** Each item with the next, and the last with the first: a cycle of inclusions makes them all equivalent. */
function cycle<Item>(items: readonly Item[]): [Item, Item][] {
  return items.map((item, at) => [item, items[(at + 1) % items.length]]);
}

export function counterexamplesOf(
  axiom: LogicalAxiom,
  fresh: Fresh,
  ontology: readonly SchemaAxiom[],
): Counterexample[] {
  const of = (...axioms: LogicalAxiom[]): Counterexample[] =>
    axioms.flatMap((each) => counterexamplesOf(each, fresh, ontology));
  switch (axiom.kind) {
    case "subClassOf":
      return [instance(axiom.sub, not(axiom.sup))];
    case "equivalentClasses":
      return cycle(axiom.classes).map(([sub, sup]) => instance(sub, not(sup)));
    case "disjointClasses":
      return pairs(axiom.classes).map((pair) => instance(...pair));
    case "disjointUnion":
      return of(
        { kind: "equivalentClasses", classes: [named(axiom.iri), { kind: "or", operands: axiom.classes }] },
        { kind: "disjointClasses", classes: axiom.classes },
      );
    case "subObjectPropertyOf":
      return [brokenChain(axiom.chain, axiom.sup)];
    case "equivalentObjectProperties":
      return cycle(axiom.properties).map(([sub, sup]) => brokenChain([sub], sup));
    case "disjointObjectProperties":
      return pairs(axiom.properties).map(([first, second]) => detached(edge(first, a, b), edge(second, a, b)));
    case "inverseObjectProperties":
      return of({ kind: "equivalentObjectProperties", properties: [axiom.first, inverseOf(axiom.second)] });
    case "objectPropertyDomain":
      return [detached(edge(axiom.property, a, b), member(a, not(axiom.expression)))];
    case "objectPropertyRange":
      return [detached(edge(axiom.property, a, b), member(b, not(axiom.expression)))];
    case "characteristic":
      return [lacking(axiom.characteristic, axiom.property)];
    case "subDataPropertyOf": {
      if (axiom.sup === TOP_DATA_PROPERTY) return [];
      const only = fresh();
      const apart: SchemaAxiom = { kind: "disjointDataProperties", properties: [only, axiom.sup] };
      return [{ ...instance(someValue(only)), definitions: [subData(only, axiom.sub), apart] }];
    }
    case "equivalentDataProperties":
      return of(...cycle(axiom.properties).map(([sub, sup]) => subData(sub, sup)));
    case "disjointDataProperties":
      return pairs(axiom.properties).map((pair) => {
        const both = fresh();
        return { ...instance(someValue(both)), definitions: pair.map((sup) => subData(both, sup)) };
      });
    case "dataPropertyDomain":
      return [instance(someValue(axiom.property), not(axiom.expression))];
    case "dataPropertyRange":
      return [instance(someValue(axiom.property, { kind: "not", range: axiom.range }))];
    case "functionalDataProperty":
      return [
        instance({ kind: "dataCardinality", bound: "min", count: 2, property: axiom.property, range: ANY_VALUE }),
      ];
    case "datatypeDefinition":
      return cycle<DataRange>([{ kind: "datatype", iri: axiom.iri }, axiom.range]).map(([sub, sup]) =>
        instance(someValue(fresh(), { kind: "and", ranges: [sub, { kind: "not", range: sup }] })),
      );
    case "hasKey":
      return [keyCounterexample(axiom, fresh, ontology)];
    case "rule":
      return ruleCounterexamples(axiom, fresh, ontology);
    default:
      return denials(axiom);
  }
}

/** The ways for an assertion to be false. */
function denials(assertion: Assertion): Counterexample[] {
  const atoms = assertionAtoms(assertion);
  const denial = (denied: Assertion, exact = true): Counterexample[] => [
    { assertions: [denied], contradicts: atoms && { atoms, exact } },
  ];
  switch (assertion.kind) {
    case "classAssertion":
      return denial(member(assertion.individual, not(assertion.expression)));
    case "objectPropertyAssertion":
      return denial({ ...assertion, negative: !assertion.negative });
    case "dataPropertyAssertion": {
      if (assertion.negative) return denial({ ...assertion, negative: false });
      // The value may follow from the axioms without standing anywhere in the data.
      return denial(member(assertion.subject, not(hasValue(assertion.property, assertion.value))), false);
    }
    case "sameIndividual": {
      const [first, ...others] = assertion.individuals;
      return others.length === 1 ? denial(different(first, others[0])) : others.flatMap((o) => denials(same(first, o)));
    }
    case "differentIndividuals":
      return pairs(assertion.individuals).map((pair) => ({ assertions: [same(...pair)] }));
  }
}

const inverseOf = ({ iri, inverse }: ObjectProperty): ObjectProperty => ({ iri, inverse: !inverse });
const subData = (sub: string, sup: string): SchemaAxiom => ({ kind: "subDataPropertyOf", sub, sup });

function brokenChain(chain: readonly ObjectProperty[], sup: ObjectProperty): Counterexample {
  const stop = (index: number): string => `_:fresh${index}`;
  const path = chain.map((property, at) => edge(property, stop(at), stop(at + 1)));
  return detached(...path, edge(sup, stop(0), stop(chain.length), true));
}

function lacking(characteristic: Characteristic, property: ObjectProperty): Counterexample {
  switch (characteristic) {
    case "functional":
      return detached(edge(property, a, b), edge(property, a, c), different(b, c));
    case "inverseFunctional":
      return lacking("functional", inverseOf(property));
    case "reflexive":
      return detached(edge(property, a, a, true));
    case "irreflexive":
      return detached(edge(property, a, a));
    case "symmetric":
      return brokenChain([inverseOf(property)], property);
    case "asymmetric":
      return detached(edge(property, a, b), edge(property, b, a));
    case "transitive":
      return brokenChain([property, property], property);
  }
}
