import { builtin } from "@tyto/datatypes";
import { type BodyAtom, type HeadAtom, HU, type Rule, type Term } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import {
  type ObjectProperty,
  type RuleAtom,
  type RuleTerm,
  type SchemaAxiom,
  TOP_OBJECT_PROPERTY,
  toFunctional,
} from "@tyto/owl";
import { atom, edge, variable, x, y } from "../atoms.ts";
import type { Role } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Clausifier } from "./clausifier.ts";
import type { Concepts } from "./concept.ts";
import type { RBox } from "./rbox.ts";
import type { Translator } from "./translator.ts";

/* Keys and SWRL rules apply to named individuals only, so they go straight into the program. */

/** What it takes to normalise one axiom. */
export interface Scope {
  readonly vocabulary: Vocabulary;
  readonly concepts: Concepts;
  readonly clausifier: Clausifier;
  readonly translator: Translator;
  report(kind: string): void;
}

type SwrlRule = Extract<SchemaAxiom, { kind: "rule" }>;

const named = (term: Term): BodyAtom => ({ kind: "named", term });

/** The top property holds between any two individuals. */
const isInformative = ({ iri }: ObjectProperty): boolean => iri !== TOP_OBJECT_PROPERTY;

export function keyRule(key: Extract<SchemaAxiom, { kind: "hasKey" }>, scope: Scope): Rule {
  const { vocabulary, concepts, clausifier, translator } = scope;
  const concept = translator.concept(key.expression, false);
  const member = concept === concepts.top ? HU : vocabulary.classes[clausifier.impliedBy(concept)];
  const shared = (role: Role, value: Term): BodyAtom[] => [x, y].map((owner) => edge(vocabulary, role, owner, value));
  return {
    head: [{ kind: "equal", left: x, right: y }],
    body: [
      ...[x, y].flatMap((owner) => [atom(member, owner), named(owner)]),
      ...key.objectProperties.filter(isInformative).flatMap((property, index) => {
        const value = variable(`Z${index}`);
        return [...shared(translator.role(property), value), named(value)];
      }),
      ...key.dataProperties.flatMap((iri, index) => shared(translator.dataRole(iri), variable(`V${index}`))),
    ],
  };
}

const variablesIn = (terms: readonly RuleTerm[]): string[] =>
  terms.flatMap((term) => (term.kind === "variable" ? [term.iri] : []));

/** The variables of an atom that stand for individuals, and those that stand for values. */
function variablesOf(part: RuleAtom): { individuals: string[]; values: string[] } {
  const split = (individuals: readonly RuleTerm[], values: readonly RuleTerm[]): ReturnType<typeof variablesOf> => ({
    individuals: variablesIn(individuals),
    values: variablesIn(values),
  });
  switch (part.kind) {
    case "class":
      return split([part.term], []);
    case "range":
      return split([], [part.term]);
    case "objectProperty":
      return split([part.subject, part.object], []);
    case "dataProperty":
      return split([part.subject], [part.object]);
    case "builtin":
      return split([], part.terms);
    default:
      return split([part.left, part.right], []);
  }
}

/** Where a value comes from: the properties that it is read from, and whether a built-in makes it anew. */
interface Provenance {
  readonly properties: readonly string[];
  readonly invented: boolean;
}

/** The value variables that the body binds. */
function boundValues({ body }: SwrlRule): Map<string, Provenance> {
  const bound = new Map<string, Provenance>();
  for (const part of body) {
    if (part.kind !== "dataProperty" || part.object.kind !== "variable") continue;
    const properties = [...(bound.get(part.object.iri)?.properties ?? []), part.property];
    bound.set(part.object.iri, { properties, invented: false });
  }
  for (let before = -1; bound.size !== before; ) {
    before = bound.size;
    for (const part of body) {
      if (part.kind !== "builtin" || !builtin(part.iri)?.computes) continue;
      const [result, ...rest] = part.terms;
      if (result?.kind !== "variable" || bound.has(result.iri)) continue;
      const inputs = variablesIn(rest).map((name) => bound.get(name));
      if (!inputs.every((input) => input !== undefined)) continue;
      bound.set(result.iri, {
        properties: inputs.flatMap(({ properties }) => properties),
        invented: !builtin(part.iri)?.finite || inputs.some(({ invented }) => invented),
      });
    }
  }
  return bound;
}

/** Refuses a rule whose computed value can come round to be computed with again. */
export function refuseEndlessRules(axioms: readonly SchemaAxiom[], vocabulary: Vocabulary, rbox: RBox): void {
  const flows = new MultiMap<Role, Role>();
  const inventions: { from: Role; to: Role; rule: SwrlRule }[] = [];
  for (const rule of axioms) {
    if (rule.kind !== "rule") continue;
    const bound = boundValues(rule);
    for (const part of rule.head) {
      if (part.kind !== "dataProperty" || part.object.kind !== "variable") continue;
      const provenance = bound.get(part.object.iri);
      for (const source of provenance?.properties ?? []) {
        const [from, to] = [vocabulary.role(source, true), vocabulary.role(part.property, true)];
        flows.add(from, to);
        if (provenance?.invented) inventions.push({ from, to, rule });
      }
    }
  }
  for (const { from, to, rule } of inventions) {
    if (reachable([to], (role) => [...flows.all(role), ...rbox.supers(role)]).has(from)) {
      const [read, written] = [from, to].map((role) => vocabulary.property(role).name);
      throw new InputError(
        `this rule could invent values without end, since the values that it computes for <${written}> ` +
          `flow back into <${read}>, which it reads: ${toFunctional(rule)}`,
      );
    }
  }
}

/** One rule for each atom of the head; none, with a report, if the rule cannot be applied. */
export function safeRules(rule: SwrlRule, scope: Scope): Rule[] {
  const { vocabulary, clausifier, translator, report } = scope;
  const parts = [...rule.body, ...rule.head];
  const bound = boundValues(rule);
  const skip = (reason: string): Rule[] => {
    report(reason);
    return [];
  };
  if (parts.some((part) => part.kind === "builtin" && !builtin(part.iri))) return skip("rule with an unknown built-in");
  if (rule.head.some(({ kind }) => kind === "builtin")) return skip("rule with a built-in in its head");
  if (parts.some((part) => variablesOf(part).values.some((name) => !bound.has(name)))) {
    return skip("rule with a value that nothing binds");
  }
  if (parts.some((part) => part.kind === "range" && !translator.range(part.range))) return [];

  const variables = new Map<string, Term>();
  const variableFor = (iri: string): Term => {
    variables.set(iri, variables.get(iri) ?? variable(`X${variables.size}`));
    return variables.get(iri) as Term;
  };
  const term = (given: RuleTerm): Term => {
    if (given.kind === "variable") return variableFor(given.iri);
    return given.kind === "literal" ? given : { kind: "individual", name: given.individual };
  };
  /** For `different`, the atom that it denies. */
  const translate = (part: RuleAtom, inHead: boolean): BodyAtom => {
    switch (part.kind) {
      case "class": {
        const concept = translator.concept(part.expression, inHead);
        const predicate = inHead ? clausifier.implying(concept) : clausifier.impliedBy(concept);
        return atom(vocabulary.classes[predicate], term(part.term));
      }
      case "range":
        return { kind: "range", term: term(part.term), range: translator.range(part.range) ?? part.range };
      case "objectProperty":
        return edge(vocabulary, translator.role(part.property), term(part.subject), term(part.object));
      case "dataProperty":
        return edge(vocabulary, translator.dataRole(part.property), term(part.subject), term(part.object));
      case "builtin":
        return { kind: "builtin", iri: part.iri, terms: part.terms.map(term) };
      default:
        return { kind: "equal", left: term(part.left), right: term(part.right) };
    }
  };

  const body = rule.body
    .filter((part) => part.kind !== "different" && (part.kind !== "objectProperty" || isInformative(part.property)))
    .map((part) => translate(part, false));
  const unless = rule.body.filter(({ kind }) => kind === "different").map((part) => translate(part, false) as HeadAtom);
  for (const name of new Set(parts.flatMap((part) => variablesOf(part).individuals))) {
    const individual = variableFor(name);
    if (!body.some((part) => part.kind === "predicate" && part.terms.includes(individual)))
      body.push(atom(HU, individual));
    body.push(named(individual));
  }
  for (const name of bound.keys()) body.push(named(variableFor(name)));
  if (rule.head.length === 0) return [{ head: unless, body }];
  return rule.head.map((part) =>
    part.kind === "different"
      ? { head: unless, body: [...body, translate(part, true)] }
      : { head: [translate(part, true) as HeadAtom, ...unless], body },
  );
}
