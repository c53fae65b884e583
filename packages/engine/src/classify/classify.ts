import { type FactSource, isHidden, type RuleSet } from "@tyto/dlp";
import type { EngineOptions } from "../engine.ts";
import { EQUAL, isNegative, type Outer } from "../unfold/atoms.ts";
import { constantsIn, type Statement, statementOf } from "../unfold/statements.ts";
import { Unfolder } from "../unfold/unfolder.ts";
import { type Finding, Prototypes } from "./prototypes.ts";
import { type Supposition, Trials } from "./trials.ts";

/** Each constant that the unfolder makes up costs a new engine, so a few prototypes that need any go to one engine whole. */
const FEW = 12;

export interface ClassifyOptions extends Pick<EngineOptions, "uniqueNames" | "magicSets" | "checkpoint" | "similar"> {
  /** Whether the compiler wrote the rules. If not, some may reach further than the neighbours of one element. */
  readonly isCompiled: boolean;
  onProgress?(done: number, total: number): void;
}

/** For each class that can have a member, the others that each of its members is in. */
export type Subsumptions = Map<string, Set<string>>;

/**
 * Classifies unary predicates, given that the facts are consistent.
 *
 * The unfolder tries each class's prototype on its own, and without constants that is all. With them, it first takes
 * them to be whatever suits it. The engine then tells which of those literals the facts rule out, and the prototypes
 * concerned are tried again. Where a model of the facts has all that a prototype relies on, its classes are exact. Only
 * the rest, and the prototypes that may be constants themselves, are left to the engine.
 */
export function classify(
  rules: RuleSet,
  source: FactSource,
  classes: readonly string[],
  options: ClassifyOptions,
): Subsumptions {
  const trials = new Trials(rules, source, options);
  const findings = options.isCompiled
    ? examineAll(rules, source, classes, trials, options)
    : new Map<string, Finding>();

  const suppositions = classes.flatMap((name): Supposition[] => {
    const constants = findings.get(name)?.constants;
    const individuals = constants?.size ? source.nodesOf([...constants]) : [];
    if (constants && !individuals.some(isHidden)) return individuals.map((individual) => ({ name, individual }));
    findings.delete(name);
    return [{ name }];
  });
  const bounds = new Map(classes.map((name) => [name, findings.get(name)?.classes]));
  const isBounded = suppositions.every(({ name }) => bounds.get(name));
  const candidates = isBounded ? new Set(suppositions.flatMap(({ name }) => [...(bounds.get(name) ?? [])])) : classes;
  for (const [at, found] of trials.suppose(suppositions, [...candidates]).entries()) {
    const { name } = suppositions[at];
    const bound = bounds.get(name);
    if (found) bounds.set(name, new Set([...found].filter((other) => other !== name && (!bound || bound.has(other)))));
  }
  const subsumptions: Subsumptions = new Map();
  for (const [name, found] of bounds) if (found) subsumptions.set(name, found);
  return subsumptions;
}

/** The findings that some model of the facts bears out. */
function examineAll(
  rules: RuleSet,
  source: FactSource,
  classes: readonly string[],
  trials: Trials,
  { checkpoint = () => {}, onProgress }: ClassifyOptions,
): Map<string, Finding> {
  const unfolder = new Unfolder(rules, source, checkpoint);
  const prototypes = new Prototypes(unfolder, classes);
  const statementFor = (literal: Outer): Statement => statementOf(literal, unfolder.clauses.outer, source);
  const impossibleAmong = (sets: readonly (readonly Outer[])[]): boolean[] => trials.areImpossible(sets, statementFor);
  const findings = new Map<string, Finding>();
  const witnessesOf = (name: string): Finding["witnesses"] => findings.get(name)?.witnesses ?? [];
  /** Merges by cases are costly to try, so the prototypes that have relied on one look for models without. */
  const merging = new Set<string>();
  const isMerge = (literal: Outer): boolean =>
    !isNegative(literal) && unfolder.clauses.outer.all[literal >> 1].predicate === EQUAL;
  const [tested, impossible] = [new Set<Outer>(), new Set<Outer>()];
  /** @returns whether any of the literals is impossible */
  const learnAbout = (literals: readonly Outer[]): boolean => {
    const untested = literals.filter((literal) => !tested.has(literal));
    const verdicts = impossibleAmong(untested.map((literal) => [literal]));
    for (const [at, literal] of untested.entries()) {
      tested.add(literal);
      if (verdicts[at]) impossible.add(literal);
    }
    return verdicts.includes(true);
  };

  for (let open = classes; ; ) {
    const world = (literal: Outer): boolean => !impossible.has(literal);
    // These come first, so that the models of the others leave theirs as they are.
    const apart = (literal: Outer): boolean => world(literal) && !isMerge(literal);
    const unmerged = new Map(Array.from(merging, (name) => [name, prototypes.examine(name, apart)]));
    for (const [at, name] of open.entries()) {
      if (at % 256 === 0) onProgress?.(at, open.length);
      const [finding, other] = [prototypes.examine(name, world), unmerged.get(name)];
      const isAsGood = other?.classes && other.classes.size === finding.classes?.size;
      findings.set(name, isAsGood ? { ...finding, witnesses: other.witnesses } : finding);
    }
    open = open.filter((name) => witnessesOf(name).length > 0);
    const relied = [...prototypes.reliedOnBy(open.flatMap(witnessesOf))];
    if (relied.length === 0) return findings;
    if (open.length <= FEW && relied.some((literal) => constantsIn(statementFor(literal)).some(isHidden))) {
      for (const name of open) findings.delete(name);
      return findings;
    }
    trials.expect(unfolder.groundLiterals().map(statementFor));
    // That something is not so can be told without supposing anything, so those literals go first.
    if (learnAbout(relied.filter(isNegative))) continue;
    const merges = (name: string): boolean => [...prototypes.reliedOnBy(witnessesOf(name))].some(isMerge);
    const more = relied.some(isMerge) ? open.filter((name) => !merging.has(name) && merges(name)) : [];
    for (const name of more) merging.add(name);
    if (more.length > 0) continue;
    if (!impossibleAmong([relied])[0]) return findings;
    if (learnAbout(relied)) continue;

    const models = open.flatMap((name) =>
      witnessesOf(name).map((witness) => ({ name, needs: [...prototypes.reliedOnBy([witness])] })),
    );
    for (const [at, fails] of impossibleAmong(models.map(({ needs }) => needs)).entries())
      if (fails) findings.delete(models[at].name);
    return findings;
  }
}
