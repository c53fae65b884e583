import { valueSet } from "@tyto/datatypes";
import {
  BOTTOM_DATA_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  type Characteristic,
  type ClassExpression,
  type SchemaAxiom,
} from "@tyto/owl";
import { edge, x, y } from "../atoms.ts";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { inverse, is, isNot, linked, notLinked, type Role, X, Y } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { keepApart, pairs } from "./apart.ts";
import { Clausifier } from "./clausifier.ts";
import { type Concept, Concepts } from "./concept.ts";
import { addDomains } from "./domains.ts";
import { spreadGlobals } from "./globals.ts";
import { addLeaps } from "./junctions.ts";
import { groundKnownValues } from "./known-values.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import { keyRule, type Scope, safeRules } from "./safe-rules.ts";
import { TOP_PROPERTY, Translator } from "./translator.ts";
import { Walks } from "./walks.ts";

/** Brings axioms into normal form. */
export function normalise(
  axioms: readonly SchemaAxiom[],
  vocabulary: Vocabulary,
  rbox: RBox,
  checkpoint?: Checkpoint,
): NormalForm {
  const out: NormalForm = {
    clauses: [],
    roleConstraints: [],
    detours: [],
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
  const tick = sparing(checkpoint);
  const walks = new Walks(out, vocabulary, rbox, tick);
  const clausifier = new Clausifier(vocabulary, concepts, rbox, walks, out, tick);
  const translator = new Translator(axioms, vocabulary, concepts, rbox, report);
  const scope: Scope = { vocabulary, concepts, clausifier, translator, report };

  for (current of axioms) {
    tick();
    clausifier.begin(current);
    addAxiom(current, scope, rbox, out);
  }
  addInclusions(vocabulary, rbox, out);
  addBottomProperties(scope);
  groundKnownValues(out, vocabulary, rbox, tick);
  addDomains(clausifier.domains, out, rbox, walks, tick);
  addLeaps(out, vocabulary, rbox, walks);
  spreadGlobals(out, vocabulary, tick);
  return out;
}

function addAxiom(axiom: SchemaAxiom, scope: Scope, rbox: RBox, out: NormalForm): void {
  const { concepts, clausifier, translator, report } = scope;
  switch (axiom.kind) {
    case "subClassOf":
      include(axiom.sub, axiom.sup, scope);
      break;
    case "equivalentClasses":
      equate(axiom.classes, scope);
      break;
    case "disjointClasses":
      separate(axiom.classes, scope);
      break;
    case "disjointUnion":
      equate(
        [
          { kind: "class", iri: axiom.iri },
          { kind: "or", operands: axiom.classes },
        ],
        scope,
      );
      separate(axiom.classes, scope);
      break;
    case "objectPropertyDomain":
      domain(translator.role(axiom.property), axiom.expression, scope);
      break;
    case "dataPropertyDomain":
      domain(translator.dataRole(axiom.property), axiom.expression, scope);
      break;
    case "objectPropertyRange":
      clausifier.assert(holds({ kind: "all", property: axiom.property, filler: axiom.expression }, scope));
      break;
    case "dataPropertyRange":
      clausifier.assert(holds({ kind: "dataAll", property: axiom.property, range: axiom.range }, scope));
      break;
    case "functionalDataProperty":
      clausifier.assert(concepts.atMost(1, translator.dataRole(axiom.property), concepts.top));
      break;
    case "characteristic": {
      const { characteristic } = axiom;
      const role = translator.role(axiom.property);
      const isStrict = characteristic === "irreflexive" || characteristic === "asymmetric";
      if (isStrict && rbox.isClosureOfEdges(role)) forbidCycles(role, scope.vocabulary, out);
      else addCharacteristic(characteristic, role, scope, out);
      break;
    }
    case "disjointObjectProperties": {
      const roles = axiom.properties.map((property) => translator.simple(translator.role(property), "disjointness"));
      for (const [one, other] of pairs(roles)) forbid(one, other, out);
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

const holds = (expression: ClassExpression, { translator }: Scope): Concept => translator.concept(expression, true);

const fails = (expression: ClassExpression, { concepts, translator }: Scope): Concept =>
  concepts.not(translator.concept(expression, false));

function include(sub: ClassExpression, sup: ClassExpression, scope: Scope): void {
  scope.clausifier.assert(fails(sub, scope), holds(sup, scope));
}

function equate([first, ...others]: readonly ClassExpression[], scope: Scope): void {
  for (const other of others) {
    include(first, other, scope);
    include(other, first, scope);
  }
}

function separate(classes: readonly ClassExpression[], scope: Scope): void {
  const { vocabulary, concepts, clausifier } = scope;
  keepApart(
    classes.map((expression) => fails(expression, scope)),
    (one, other) => clausifier.assert(one, other),
    (siblings) => {
      const parent = concepts.atom(vocabulary.freshClass());
      for (const outside of siblings) clausifier.assert(outside, parent);
      return concepts.not(parent);
    },
  );
}

function domain(role: Role, expression: ClassExpression, scope: Scope): void {
  scope.clausifier.assert(scope.concepts.all(role, scope.concepts.bottom), holds(expression, scope));
}

function forbid(one: Role, other: Role, out: NormalForm): void {
  const clause = [notLinked(one, Y), notLinked(other, Y)];
  out.clauses.push(clause);
  out.roleConstraints.push(clause);
}

/**
 * A transitive role is irreflexive, and asymmetric, exactly if its edges have no cycle. Unnamed elements form trees, so a
 * cycle among them is a loop or goes both ways along an edge. Any other passes an individual of the data.
 */
function forbidCycles(role: Role, vocabulary: Vocabulary, out: NormalForm): void {
  out.clauses.push([isNot(vocabulary.self(role), X)]);
  forbid(role, inverse(role), out);
  out.safeRules.push({ head: [], body: [edge(vocabulary, role, x, x)] });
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
      forbid(translator.simple(role, "asymmetry"), inverse(role), out);
      break;
    default:
    // Symmetry and transitivity are role inclusions.
  }
}

/** Sub-roles are clauses. Chains are left to the automata, which need them to be regular. */
function addInclusions(vocabulary: Vocabulary, rbox: RBox, out: NormalForm): void {
  for (const { chain, sup, origin } of rbox.inclusions) {
    if (chain.length > 1) continue;
    if (!rbox.isTop(chain[0])) out.clauses.push([notLinked(chain[0], Y), linked(sup, Y)]);
    else if (!rbox.isUniversal(chain[0])) out.shortfalls.push({ kind: TOP_PROPERTY, axiom: origin });
  }
  for (const [{ origin }, links] of rbox.automata.irregular()) {
    // Where a whole path counts as an edge, nothing is lost among the individuals of the data.
    for (const link of links)
      out.safeRules.push({ head: [edge(vocabulary, link, x, y)], body: [edge(vocabulary, link, x, y)] });
    out.shortfalls.push({ kind: "property chain in an irregular RBox", axiom: origin });
  }
}

function addBottomProperties({ vocabulary, concepts, clausifier }: Scope): void {
  for (const [index, { name }] of vocabulary.properties.entries()) {
    if (name === BOTTOM_OBJECT_PROPERTY || name === BOTTOM_DATA_PROPERTY) {
      clausifier.assert(concepts.all(2 * index, concepts.bottom));
    }
  }
}
