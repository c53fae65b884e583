import { builtin, type Literal, type ValueSet, valueSet } from "@tyto/datatypes";
import { type Rule, termsOf } from "@tyto/dlp";
import { pastFacts, type SchemaAxiom } from "@tyto/owl";
import { atom, edge, variable, x, y } from "../atoms.ts";
import { type Checkpoint, sparing } from "../checkpoint.ts";
import { complement, is, notLinked, type Predicate, type Range, type Role, within, X, Y } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";
import type { Existential, NormalForm } from "./normal-form.ts";
import type { RBox } from "./rbox.ts";
import { Cuts } from "./regions.ts";
import { valuesOf } from "./value-restrictions.ts";

const FINITE_RANGE = "unknown values that can use up a finite range";

/** The largest set of values whose members are told apart by cases. */
const MOST_CASES = 16;
/** The cases multiply among unknown values that all differ, so the more of those there are, the fewer can be afforded. */
const casesAmong = (siblings: number): number => (siblings <= 2 ? MOST_CASES : siblings <= 4 ? 4 : 0);
/** No database holds this many individuals, so a key can never run out of values in a set this large. */
const INEXHAUSTIBLE = 2 ** 29;

/** Data properties whose values can meet, through a common super-property or a comparison. */
interface Circle {
  /** The ranges that the axioms mention of them. */
  readonly cuts: () => Cuts;
  /** How many values the axioms can ask for, all told. */
  readonly wanted: number;
  /** Stored values can take members out of a range. The engine tells the rest apart if they are few. */
  readonly isWhittled: boolean;
  readonly isOrdered: boolean;
}

/**
 * The axioms may confine an unknown value to one literal, or to a few. Then `T(a, v)` is a fact that queries, keys and
 * negative assertions must see, so for each such `v` the class `∃T.{v}` gets a name, and a rule that states the fact.
 */
export function addPinnedValues(
  form: NormalForm,
  axioms: readonly SchemaAxiom[],
  vocabulary: Vocabulary,
  rbox: RBox,
  checkpoint?: Checkpoint,
): void {
  const sources = form.existentials.filter(({ role }) => vocabulary.property(role).data);
  if (sources.length === 0) return;
  const tick = sparing(checkpoint);
  const circles = circlesOf(sources, form, vocabulary, tick);
  const keys = new Set(axioms.flatMap((axiom) => (axiom.kind === "hasKey" ? axiom.dataProperties : [])));
  const read = new Set(
    axioms
      .flatMap((axiom) => (axiom.kind === "rule" ? axiom.body : []))
      .flatMap((part) => (part.kind === "dataProperty" ? [part.property] : [])),
  );

  const state = (role: Role, literal: Literal, predicate: Predicate): void => {
    const head = [edge(vocabulary, role, x, { kind: "literal", literal })];
    form.rules.push({ head, body: [atom(vocabulary.classes[predicate], x)] });
  };
  const contested = new Set<Role>();
  const pinned = new Set<string>();
  const pin = (role: Role, literal: Literal): void => {
    const range = vocabulary.range({ kind: "oneOf", values: [literal] });
    if (pinned.has(`${role} ${range}`)) return;
    pinned.add(`${role} ${range}`);
    const predicate = vocabulary.freshClass("v");
    form.clauses.push([notLinked(role, Y), within(complement(range), Y), is(predicate, X)]);
    state(role, literal, predicate);
  };
  /** @returns the fewest values in a region whose cases can matter and are not told apart */
  const pinCases = ({ role, count }: Existential, whole: ValueSet): number => {
    const { cuts, wanted, isWhittled, isOrdered } = circles.get(role) as Circle;
    const above = [...rbox.supers(role)];
    const isAmong =
      (names: ReadonlySet<string>) =>
      (sup: Role): boolean =>
        names.has(vocabulary.property(sup).name);
    const keyed = above.filter(isAmong(keys));
    // Stored bounds can cut a finite range of any size out of an infinite one.
    if (isOrdered) for (const key of keyed) contested.add(key);
    // A rule is owed the cases of a small range, even where the values cannot use it up.
    const needed = above.some(isAmong(read)) ? Math.max(wanted, MOST_CASES) : wanted;
    const most = isWhittled || (keyed.length > 0 && !isOrdered) ? INEXHAUSTIBLE : needed;
    let fewest = Infinity;
    for (const region of cuts().regionsOf(whole)) {
      const literals = region.literals(casesAmong(count));
      for (const literal of literals ?? []) pin(role, literal);
      if (literals) continue;
      const size = isOrdered && isWhittled ? 0 : region.size(most + 1);
      if (size <= most) fewest = Math.min(fewest, size <= needed || region.isOpaque ? 0 : size);
    }
    return fewest;
  };

  const shortOf = new Map<Existential, number>();
  for (const source of sources) {
    tick();
    const { trigger, count, role } = source;
    const whole = valuesOf(source, vocabulary);
    for (const literal of whole.literals(count) ?? []) state(role, literal, trigger);
    const fewest = whole.size(count + 1) > count ? pinCases(source, whole) : Infinity;
    if (fewest < Infinity) shortOf.set(source, fewest);
  }
  for (const key of contested) form.safeRules.push(contest(key, vocabulary));
  const given = shortOf.size > 0 ? termsGivenBy(form, vocabulary) : 0;
  for (const [{ role, origin }, size] of shortOf) {
    // A fact brings at most two terms. An individual has at most `wanted` unknown values, and a value is just one.
    const facts = Math.floor(((size - 1) / (circles.get(role) as Circle).wanted - given) / 2);
    form.shortfalls.push({ kind: pastFacts(FINITE_RANGE, facts), axiom: origin });
  }
}

/** Each unknown value of a key is, or is not, each other value of that key. */
function contest(key: Role, vocabulary: Vocabulary): Rule {
  const [left, right] = ["V", "W"].map(variable);
  return {
    head: [
      { kind: "equal", left, right },
      { kind: "compare", comparison: "!=", left, right },
    ],
    body: [edge(vocabulary, key, x, left), { kind: "unnamed", term: left }, edge(vocabulary, key, y, right)],
  };
}

/** At most how many individuals and values the axioms bring themselves. */
function termsGivenBy({ rules, safeRules }: NormalForm, vocabulary: Vocabulary): number {
  const atoms = [...rules, ...safeRules].flatMap(({ head, body }) => [...head, ...body]);
  if (atoms.some((part) => part.kind === "builtin" && builtin(part.iri)?.computes)) return Infinity;
  return vocabulary.nominals.size + atoms.flatMap(termsOf).filter(({ kind }) => kind !== "variable").length;
}

/** The circle of each role that has a source. */
function circlesOf(
  sources: readonly Existential[],
  form: NormalForm,
  vocabulary: Vocabulary,
  checkpoint: Checkpoint,
): Map<Role, Circle> {
  const related = new MultiMap<Role, Role>();
  const ranges = new MultiMap<Role, Range>();
  const counts = new MultiMap<Role, number>();
  const relate = (one: Role, other: Role): void => {
    related.add(one, other);
    related.add(other, one);
  };
  for (const { left, right } of form.pairwise) relate(left, right);
  for (const { left, right } of form.comparedPairs) relate(left.role, right.role);
  for (const { role, filler, count } of sources) {
    if (filler !== undefined) ranges.add(role, filler);
    counts.add(role, count);
  }
  for (const clause of form.clauses) {
    const role = clause.find(({ kind }) => kind === "role")?.symbol;
    if (role === undefined || !vocabulary.property(role).data) continue;
    for (const { kind, symbol } of clause) {
      if (kind === "range") ranges.add(role, symbol);
      else if (kind === "role" && symbol !== role) relate(role, symbol);
    }
  }
  const compared = new Set(form.pairwise.map(({ left }) => left));
  const ordered = new Set(
    [...form.pairwise, ...form.comparedPairs.map((pair) => ({ ...pair, left: pair.left.role }))]
      .filter(({ comparison }) => comparison !== "=" && comparison !== "!=")
      .map(({ left }) => left),
  );

  const circles = new Map<Role, Circle>();
  for (const first of counts.keys()) {
    if (circles.has(first)) continue;
    const roles = [...reachable([first], (from) => related.all(from))];
    const wanted = roles.flatMap((role) => counts.all(role)).reduce((sum, count) => sum + count, 0);
    // A range and its complement make the same cut.
    const mentioned = new Set(roles.flatMap((role) => ranges.all(role).map((range) => range >> 1)));
    let cuts: Cuts | undefined;
    const circle: Circle = {
      cuts: () => {
        cuts ??= new Cuts(
          [...mentioned].map((index) => valueSet(vocabulary.ranges[index])),
          checkpoint,
        );
        return cuts;
      },
      wanted,
      isWhittled: wanted > MOST_CASES && roles.some((role) => compared.has(role)),
      isOrdered: roles.some((role) => ordered.has(role)),
    };
    for (const role of roles) circles.set(role, circle);
  }
  return circles;
}
