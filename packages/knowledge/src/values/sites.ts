import { type DataRange, KNOWN_VALUES } from "@tyto/datatypes";
import { type AtMostRule, type BodyAtom, isEdge, type Rule, type RuleSet, type Term, termsOf } from "@tyto/dlp";
import { atom, variable } from "../ontology/atoms.ts";
import { isSame, type Source, sourcesOf } from "./flow.ts";

/** A place where a rule looks at objects. Each side is one of the terms that it looks at. */
export type Site = { readonly rule: Rule | AtMostRule; readonly sides: readonly Source[] } & (
  | { readonly kind: "range"; readonly range: DataRange }
  /** It bears on whether more than `limit` different objects are really different; of one subject, if `local`. */
  | { readonly kind: "equality"; readonly limit: number; readonly local: boolean; readonly equates: boolean }
  /** An order, a built-in, or a use that is not followed further. */
  | { readonly kind: "test" }
) & {
    /** The terms of which the rule takes two spellings for two values, or a value that it cannot read for a wrong one. */
    readonly exposed: readonly Term[];
  };

const [X, Y] = ["X", "Y"].map(variable);

export function* sitesOf({ rules, atMost }: RuleSet): Generator<Site> {
  for (const rule of atMost) {
    const side: Source = rule.inverse ? { kind: "other" } : { kind: "object", atom: atom(rule.predicate, X, Y) };
    yield { kind: "equality", rule, sides: [side], limit: rule.limit, local: true, equates: true, exposed: [Y] };
  }
  for (const rule of rules) {
    for (const part of rule.head) yield* sitesAt(rule, part, true);
    for (const part of rule.body) yield* sitesAt(rule, part, false);
  }
}

function* sitesAt(rule: Rule, part: BodyAtom, inHead: boolean): Generator<Site> {
  if (part.kind === "named" || part.kind === "unnamed") return;
  const terms = termsOf(part);
  const sidesOf = (some: readonly Term[]): Source[] => some.flatMap((term) => sourcesOf(rule, term));
  const equality = (sides: Source[], equates: boolean): Site => {
    const owners = sides.map((side) => side.kind === "object" && side.atom.terms[0]);
    const local = owners.every((owner) => owner && owners[0] && isSame(owner, owners[0]));
    return { kind: "equality", rule, sides, limit: 1, local, equates, exposed: equates ? terms : [] };
  };
  if (part.kind === "range") {
    const range: DataRange = inHead ? part.range : { kind: "not", range: part.range };
    yield { kind: "range", rule, sides: sidesOf(terms), range, exposed: [] };
  } else if (
    part.kind === "equal" ||
    (part.kind === "compare" && part.comparison.endsWith("=") && !part.comparison.includes("<"))
  ) {
    const asserts = part.kind === "equal" || part.comparison === "=";
    const isAssignment = !inHead && asserts && terms.some((term) => term.kind === "variable" && !objectOf(rule, term));
    if (!isAssignment) yield equality(sidesOf(terms), asserts === inHead);
  } else if (part.kind !== "predicate") {
    yield { kind: "test", rule, sides: sidesOf(terms), exposed: part.kind === "compare" ? terms : [] };
  } else if (!inHead && isEdge(part)) {
    const [, object] = terms;
    const sides = objectOf(rule, object) === part ? sidesOf([object]) : [];
    if (sides.length > 1) yield equality(sides, false);
    if (object.kind !== "literal") return;
    const range: DataRange = { kind: "not", range: { kind: "oneOf", values: [object.literal] } };
    yield { kind: "range", rule, sides: [{ kind: "object", atom: part }], range, exposed: [] };
  } else if (inHead) {
    const handedOn = (isEdge(part) ? terms.slice(0, 1) : terms).filter((term) => objectOf(rule, term));
    if (handedOn.length > 0) yield { kind: "test", rule, sides: sidesOf(handedOn), exposed: handedOn };
  }
}

const objectOf = ({ body }: Rule, term: Term): BodyAtom | undefined =>
  body.find((part) => isEdge(part) && isSame(part.terms[1], term));

const known = (term: Term): BodyAtom => ({ kind: "range", term, range: KNOWN_VALUES });

/** The rules, made to pass over opaque values at these sites. */
export function sparing(ruleSet: RuleSet, sites: readonly Site[]): RuleSet {
  const guards = new Map<Site["rule"], BodyAtom[]>();
  for (const { rule, exposed } of sites) {
    if (exposed.length > 0) guards.set(rule, [...(guards.get(rule) ?? []), ...exposed.map(known)]);
  }
  if (guards.size === 0) return ruleSet;
  const rules = ruleSet.rules.map((rule) =>
    guards.has(rule) ? { ...rule, body: rule.body.concat(guards.get(rule) ?? []) } : rule,
  );
  const atMost = ruleSet.atMost.map((rule, index) => {
    if (!guards.has(rule)) return rule;
    const predicate = `_known${index}`;
    rules.push({ head: [atom(predicate, X, Y)], body: [atom(rule.predicate, X, Y), known(Y)] });
    return { ...rule, predicate };
  });
  return { ...ruleSet, rules, atMost };
}
