import { type DataRange, type Literal, RDFS, type ValueSet, valueSet } from "@tyto/datatypes";
import type { SchemaAxiom } from "@tyto/owl";
import { atom, edge, x } from "../atoms.ts";
import { complement, is, notLinked, type Predicate, type Range, type Role, within, X, Y } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import { dataRange, type Vocabulary } from "../vocabulary.ts";
import type { NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";

/** The largest set of values whose members are told apart by cases. */
const MOST_CASES = 16;
/** The cases multiply among unknown values that all differ, so the more of those there are, the fewer can be afforded. */
const casesAmong = (siblings: number): number => (siblings <= 2 ? MOST_CASES : siblings <= 4 ? 4 : 0);
/** No database holds this many individuals, so a key can never run out of values in a set this large. */
const INEXHAUSTIBLE = 2 ** 29;
const ANY_VALUE: DataRange = { kind: "datatype", iri: `${RDFS}Literal` };

/**
 * The axioms may confine an unknown value to one literal, or to a few. Then `T(a, v)` is a fact that queries, keys and
 * negative assertions must see, so for each such `v` the class `∃T.{v}` gets a name, and a rule that states the fact.
 */
export function addPinnedValues(
  form: NormalForm,
  axioms: readonly SchemaAxiom[],
  vocabulary: Vocabulary,
  rbox: RBox,
): void {
  const sources = form.existentials.filter(({ role }) => vocabulary.property(role).data);
  if (sources.length === 0) return;

  // Values of two properties can meet through a common super-property or a comparison.
  const related = new MultiMap<Role, Role>();
  const ranges = new MultiMap<Role, Range>();
  const relate = (one: Role, other: Role): void => {
    related.add(one, other);
    related.add(other, one);
  };
  for (const { left, right } of form.pairwise) relate(left, right);
  for (const { left, right } of form.comparedPairs) relate(left.role, right.role);
  for (const { role, filler } of sources) if (filler !== undefined) ranges.add(role, filler);
  for (const clause of form.clauses) {
    const roles = clause.filter(({ kind }) => kind === "role").map(({ symbol }) => symbol);
    for (const role of roles.slice(1)) relate(roles[0], role);
    for (const { kind, symbol } of clause) if (kind === "range") ranges.add(roles[0], symbol);
  }

  const orders = [...form.pairwise, ...form.comparedPairs.map((pair) => ({ ...pair, left: pair.left.role }))]
    .filter(({ comparison }) => comparison !== "=" && comparison !== "!=")
    .map(({ left }) => left);
  const keys = axioms.flatMap((axiom) => (axiom.kind === "hasKey" ? axiom.dataProperties : []));
  const read = axioms
    .flatMap((axiom) => (axiom.kind === "rule" ? axiom.body : []))
    .flatMap((part) => (part.kind === "dataProperty" ? [part.property] : []));
  const setOf = (range: Range): ValueSet => valueSet(dataRange(vocabulary.ranges, range));
  const state = (role: Role, literal: Literal, predicate: Predicate): void => {
    const head = [edge(vocabulary, role, x, { kind: "literal", literal })];
    form.rules.push({ head, body: [atom(vocabulary.classes[predicate], x)] });
  };
  const pinned = new Set<string>();
  const pin = (role: Role, literal: Literal): void => {
    const range = vocabulary.range({ kind: "oneOf", values: [literal] });
    if (pinned.has(`${role} ${range}`)) return;
    pinned.add(`${role} ${range}`);
    const predicate = vocabulary.freshClass("v");
    form.clauses.push([notLinked(role, Y), within(complement(range), Y), is(predicate, X)]);
    state(role, literal, predicate);
  };

  for (const { trigger, count, role, filler, origin } of sources) {
    const roles = reachable([role], (from) => related.all(from));
    const cuts = new Set([...roles].flatMap((other) => ranges.all(other)));
    const wanted = sources.reduce((sum, other) => sum + (roles.has(other.role) ? other.count : 0), 0);
    const whole = filler === undefined ? valueSet(ANY_VALUE) : setOf(filler);
    const isUnder = (property: string): boolean => rbox.implies(role, vocabulary.role(property, true));
    const isKey = keys.some(isUnder);
    // A rule is owed the cases of a small range, even where the values cannot use it up.
    const needed = read.some(isUnder) ? Math.max(wanted, MOST_CASES) : wanted;
    // Stored values can take members out of a range. The engine tells the rest apart if they are few.
    const isWhittled = wanted > MOST_CASES && form.pairwise.some(({ left }) => roles.has(left));
    // Stored bounds can cut a finite range of any size out of an infinite one.
    const isBounded = (isKey || isWhittled) && orders.some((other) => roles.has(other));
    for (const literal of whole.literals(count) ?? []) state(role, literal, trigger);
    if (whole.size(count + 1) <= count) continue;
    for (const region of regions(whole, [...cuts].map(setOf))) {
      const literals = region.literals(casesAmong(count));
      for (const literal of literals ?? []) pin(role, literal);
      const most = isKey || isWhittled ? INEXHAUSTIBLE : needed;
      if (!literals && (isBounded || region.size(most + 1) <= most)) {
        form.shortfalls.push({ kind: "unknown values that can use up a finite range", axiom: origin });
      }
    }
  }
}

/** The parts into which the cuts divide a set. */
function regions(whole: ValueSet, cuts: readonly ValueSet[]): ValueSet[] {
  return cuts.reduce(
    (parts, cut) =>
      parts
        .flatMap((part) => [part.intersect(cut), part.intersect(cut.complement())])
        .filter((part) => !part.isEmpty()),
    [whole],
  );
}
