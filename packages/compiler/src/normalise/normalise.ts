import { valueSet } from "@tyto/datatypes";
import { HU } from "@tyto/dlp";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  type Characteristic,
  type ClassExpression,
  type SchemaAxiom,
  TOP_DATA_PROPERTY,
  TOP_OBJECT_PROPERTY,
} from "@tyto/owl";
import { atom, x } from "../atoms.ts";
import { inverse, is, isNot, linked, notLinked, type Role, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { automatonOf } from "./automaton.ts";
import { Clausifier } from "./clausifier.ts";
import { type Concept, Concepts } from "./concept.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import { keyRule, refuseEndlessRules, type Scope, safeRules } from "./safe-rules.ts";
import { TOP_PROPERTY, Translator } from "./translator.ts";

function* pairs<T>(items: readonly T[]): Generator<[T, T]> {
  for (const [index, one] of items.entries()) for (const other of items.slice(index + 1)) yield [one, other];
}

/** Brings axioms into normal form. */
export function normalise(axioms: readonly SchemaAxiom[], vocabulary: Vocabulary, rbox: RBox): NormalForm {
  const out: NormalForm = {
    clauses: [],
    existentials: [],
    comparedPairs: [],
    atMost: [],
    pairwise: [],
    rules: [],
    safeRules: [],
    pathRules: [],
    globals: [],
    shortfalls: [],
  };
  let current: SchemaAxiom;
  const report = (kind: string): void => void out.shortfalls.push({ kind, axiom: current });
  const concepts = new Concepts();
  const clausifier = new Clausifier(vocabulary, concepts, rbox, out);
  const translator = new Translator(axioms, vocabulary, concepts, rbox, report);
  const scope: Scope = { vocabulary, concepts, clausifier, translator, report };

  refuseEndlessRules(axioms, vocabulary, rbox);
  for (current of axioms) {
    clausifier.begin(current);
    addAxiom(current, scope, out);
  }
  addInclusions(vocabulary, rbox, out);
  addBuiltInProperties(scope, out);
  return out;
}

function addAxiom(axiom: SchemaAxiom, scope: Scope, out: NormalForm): void {
  const { concepts, clausifier, translator, report } = scope;
  const holds = (expression: ClassExpression): Concept => translator.concept(expression, true);
  const fails = (expression: ClassExpression): Concept => concepts.not(translator.concept(expression, false));
  const either = (...operands: Concept[]): void => clausifier.assert(concepts.or(operands));
  const equate = (classes: readonly ClassExpression[]): void => {
    for (const other of classes.slice(1)) {
      either(fails(classes[0]), holds(other));
      either(fails(other), holds(classes[0]));
    }
  };
  const separate = (classes: readonly ClassExpression[]): void => {
    for (const [one, other] of pairs(classes.map(fails))) either(one, other);
  };
  const domain = (role: Role, expression: ClassExpression): void =>
    either(concepts.all(role, concepts.bottom), holds(expression));

  switch (axiom.kind) {
    case "subClassOf":
      either(fails(axiom.sub), holds(axiom.sup));
      break;
    case "equivalentClasses":
      equate(axiom.classes);
      break;
    case "disjointClasses":
      separate(axiom.classes);
      break;
    case "disjointUnion":
      equate([
        { kind: "class", iri: axiom.iri },
        { kind: "or", operands: axiom.classes },
      ]);
      separate(axiom.classes);
      break;
    case "objectPropertyDomain":
      domain(translator.role(axiom.property), axiom.expression);
      break;
    case "dataPropertyDomain":
      domain(translator.dataRole(axiom.property), axiom.expression);
      break;
    case "objectPropertyRange":
      either(holds({ kind: "all", property: axiom.property, filler: axiom.expression }));
      break;
    case "dataPropertyRange":
      either(holds({ kind: "dataAll", property: axiom.property, range: axiom.range }));
      break;
    case "functionalDataProperty":
      either(concepts.atMost(1, translator.dataRole(axiom.property), concepts.top));
      break;
    case "characteristic":
      addCharacteristic(axiom.characteristic, translator.role(axiom.property), scope, out);
      break;
    case "disjointObjectProperties": {
      const roles = axiom.properties.map((property) => translator.simple(translator.role(property), "disjointness"));
      for (const [one, other] of pairs(roles)) out.clauses.push([notLinked(one, Y), notLinked(other, Y)]);
      break;
    }
    case "disjointDataProperties":
      for (const [left, right] of pairs(axiom.properties.map((iri) => translator.dataRole(iri)))) {
        out.pairwise.push({ rest: [], left, comparison: "!=", right });
      }
      break;
    case "datatypeDefinition": {
      // A second definition holds only if it gives the same values as the first.
      const [first, second] = [{ kind: "datatype", iri: axiom.iri } as const, axiom.range].map((r) =>
        translator.range(r),
      );
      if (!first || !second) break;
      const [a, b] = [valueSet(first), valueSet(second)];
      if (!a.intersect(b.complement()).isEmpty() || !b.intersect(a.complement()).isEmpty()) {
        report("datatype with two different definitions");
      }
      break;
    }
    case "hasKey":
      out.safeRules.push(keyRule(axiom, scope));
      break;
    case "rule":
      out.safeRules.push(...safeRules(axiom, scope));
      break;
    default:
    // The rest are role inclusions, which the RBox has read.
  }
}

function addCharacteristic(characteristic: Characteristic, role: Role, scope: Scope, out: NormalForm): void {
  const { vocabulary, concepts, clausifier, translator } = scope;
  switch (characteristic) {
    case "functional":
    case "inverseFunctional": {
      const counted = translator.simple(characteristic === "functional" ? role : inverse(role), "number restriction");
      clausifier.assert(concepts.atMost(1, counted, concepts.top));
      break;
    }
    case "reflexive":
      out.clauses.push([is(vocabulary.self(role), X)]);
      break;
    case "irreflexive":
      out.clauses.push([isNot(vocabulary.self(translator.simple(role, "irreflexivity")), X)]);
      break;
    case "asymmetric":
      out.clauses.push([notLinked(translator.simple(role, "asymmetry"), Y), notLinked(inverse(role), Y)]);
      break;
    default:
    // Symmetry and transitivity are role inclusions.
  }
}

/** Sub-roles are clauses. Chains are left to the automata, which need them to be regular. */
function addInclusions(vocabulary: Vocabulary, rbox: RBox, out: NormalForm): void {
  for (const { chain, sup, origin } of rbox.inclusions) {
    const names = chain.map((role) => vocabulary.property(role).name);
    if (names.includes(TOP_OBJECT_PROPERTY) || names.includes(TOP_DATA_PROPERTY)) {
      out.shortfalls.push({ kind: TOP_PROPERTY, axiom: origin });
    }
    if (chain.length === 1) {
      out.clauses.push([notLinked(chain[0], Y), linked(sup, Y)]);
      continue;
    }
    for (const cause of automatonOf(sup, rbox).irregular) {
      out.shortfalls.push({ kind: "property chain in an irregular RBox", axiom: cause.origin });
    }
  }
}

function addBuiltInProperties({ vocabulary, concepts, clausifier }: Scope, out: NormalForm): void {
  for (const [index, { name }] of vocabulary.properties.entries()) {
    if (name === BOTTOM_OBJECT_PROPERTY || name === BOTTOM_DATA_PROPERTY) {
      clausifier.assert(concepts.all(2 * index, concepts.bottom));
    }
  }
  // A global class spreads along the edges to unnamed elements, and by a flag between the data's individuals.
  const roles = new Set(out.existentials.map(({ role }) => role).filter((role) => !vocabulary.property(role).data));
  for (const predicate of out.globals) {
    for (const role of roles) {
      out.clauses.push([isNot(predicate, X), notLinked(role, Y), is(predicate, Y)]);
      out.clauses.push([isNot(predicate, Y), notLinked(role, Y), is(predicate, X)]);
    }
    const [member, flag] = [atom(vocabulary.classes[predicate], x), atom(vocabulary.helper("g"))];
    out.rules.push({ head: [flag], body: [member] }, { head: [member], body: [flag, atom(HU, x)] });
  }
}
