import { builtin } from "@tyto/datatypes";
import { type BodyAtom, type HeadAtom, HU, type Rule, type Term } from "@tyto/dlp";
import { type ObjectProperty, type RuleAtom, type RuleTerm, type SchemaAxiom, TOP_OBJECT_PROPERTY } from "@tyto/owl";
import { atom, edge, variable, x, y } from "../atoms.ts";
import type { Role } from "../clause.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Clausifier } from "./clausifier.ts";
import type { Concepts } from "./concept.ts";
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

const EQUAL = "http://www.w3.org/2003/11/swrlb#equal";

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

type BuiltinAtom = Extract<RuleAtom, { kind: "builtin" }>;

/**
 * Settles which way each built-in runs. One that puts a value together, such as `date`, is replaced by the functions
 * that take it apart if something else gives that value. An `equal` assigns where nothing else binds one of its sides.
 */
function directed(given: readonly RuleAtom[]): { body: RuleAtom[]; bound: Set<string> } {
  const body: RuleAtom[] = given.filter(({ kind }) => kind !== "builtin");
  const bound = new Set(body.flatMap((part) => (part.kind === "dataProperty" ? variablesIn([part.object]) : [])));
  const isBound = (term: RuleTerm): boolean => term.kind !== "variable" || bound.has(term.iri);
  const evaluated = (call: BuiltinAtom): RuleAtom[] | undefined => {
    const [[first, ...rest], { computes, parts = [] } = { computes: false }] = [call.terms, builtin(call.iri)];
    if (rest.length > 0 && rest.length <= parts.length && isBound(first)) {
      return rest.map((term, at) => ({ kind: "builtin", iri: parts[at], terms: [term, first] }));
    }
    return (computes ? rest : call.terms).every(isBound) ? [call] : undefined;
  };
  const assigned = ({ iri, terms }: BuiltinAtom): RuleAtom[] | undefined =>
    iri === EQUAL && terms.length === 2 && terms.some(isBound)
      ? [{ kind: "same", left: terms[0], right: terms[1] }]
      : undefined;

  const waiting = new Set(given.filter((part) => part.kind === "builtin"));
  const settles = (way: (call: BuiltinAtom) => RuleAtom[] | undefined): boolean =>
    [...waiting].some((call) => {
      const atoms = way(call);
      if (!atoms) return false;
      body.push(...atoms);
      for (const name of variablesIn(call.terms)) bound.add(name);
      return waiting.delete(call);
    });
  while (settles(evaluated) || settles(assigned));
  return { body: [...body, ...waiting], bound };
}

/** One rule for each atom of the head; none, with a report, if the rule cannot be applied. */
export function safeRules(rule: SwrlRule, scope: Scope): Rule[] {
  const { vocabulary, clausifier, translator, report } = scope;
  const parts = [...rule.body, ...rule.head];
  const { body: conditions, bound } = directed(rule.body);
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

  const body = conditions
    .filter((part) => part.kind !== "different" && (part.kind !== "objectProperty" || isInformative(part.property)))
    .map((part) => translate(part, false));
  const unless = rule.body.filter(({ kind }) => kind === "different").map((part) => translate(part, false) as HeadAtom);
  for (const name of new Set(parts.flatMap((part) => variablesOf(part).individuals))) {
    const individual = variableFor(name);
    if (!body.some((part) => part.kind === "predicate" && part.terms.includes(individual)))
      body.push(atom(HU, individual));
    body.push(named(individual));
  }
  for (const name of bound) body.push(named(variableFor(name)));
  if (rule.head.length === 0) return [{ head: unless, body }];
  return rule.head.map((part) =>
    part.kind === "different"
      ? { head: unless, body: [...body, translate(part, true)] }
      : { head: [translate(part, true) as HeadAtom, ...unless], body },
  );
}
