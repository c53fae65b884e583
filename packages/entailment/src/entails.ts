import type { FactSource, Gap } from "@tyto/dlp";
import { isLocal } from "@tyto/engine";
import {
  admitGaps,
  type Fact,
  factsOf,
  faultGap,
  faultOf,
  OutsideLogicError,
  overlay,
  type Reasoner,
  type Theory,
  withPredicates,
} from "@tyto/knowledge";
import { LimitError, type Limits } from "@tyto/limits";
import { isAssertion, signatureOf, toFunctional } from "@tyto/owl";
import { rollUp, splitByBlanks } from "./anonymous.ts";
import type { Entailment } from "./api.ts";
import type { Conclusion, LogicalAxiom } from "./conclusion.ts";
import { counterexamplesOf } from "./counterexamples.ts";
import type { Counterexample } from "./model.ts";
import { assertionAtoms } from "./patterns.ts";

/** Proved, or not: then the gaps say why a proof may have been missed. With none, the claim does not follow. */
type Attempt = { readonly proved: true } | { readonly proved: false; readonly gaps: readonly Gap[] };

export type Unproved = ReadonlyMap<LogicalAxiom, "no" | "unknown">;

export interface Judgement extends Omit<Entailment, "unproved"> {
  readonly unproved: Unproved;
}

interface Test extends Counterexample {
  readonly axiom: LogicalAxiom;
  readonly facts: readonly Fact[];
}

const PROVED: Attempt = { proved: true };
const MOST_UNPROVED = 20;
const MOST_WITNESSES = 500;
const MOST_FULL_CHECKS = 8;

/** Whether all the axioms follow. One that does not settles it, whatever is unknown of the others. */
export async function entails(reasoner: Reasoner, conclusion: Conclusion, limits: Limits): Promise<Judgement> {
  const { gaps } = reasoner.theory;
  const unproved = new Map<LogicalAxiom, "no" | "unknown">();
  if (!reasoner.settings.assumeConsistent && !reasoner.check(limits).consistent) {
    limits.warn("the knowledge base is inconsistent, so it entails everything");
    return { verdict: "yes", unproved, gaps };
  }
  const doubts = [...conclusion.gaps];
  let isRefuted = false;
  try {
    for await (const { axiom, attempt } of attempts(reasoner, conclusion.axioms, limits)) {
      if (attempt.proved) continue;
      doubts.push(...attempt.gaps);
      if (attempt.gaps.length === 0) {
        isRefuted = true;
        unproved.set(axiom, "no");
      } else if (!unproved.has(axiom) && unproved.size < MOST_UNPROVED) {
        unproved.set(axiom, "unknown");
      }
      // A gap in the knowledge base would stand in the way of every other "no" as well.
      if (unproved.size >= MOST_UNPROVED && (isRefuted || gaps.length > 0)) break;
    }
  } catch (error) {
    if (!isRefuted || !(error instanceof LimitError || error instanceof OutsideLogicError)) throw error;
    limits.warn(`not all the axioms were tried: ${error.message}`);
  }
  if (isRefuted) return { verdict: "no", unproved, gaps };
  const verdict = doubts.length > 0 ? "unknown" : "yes";
  return { verdict, unproved, gaps: admitGaps([...gaps, ...doubts], reasoner.settings) };
}

async function* attempts(
  reasoner: Reasoner,
  axioms: readonly LogicalAxiom[],
  limits: Limits,
): AsyncIterable<{ axiom: LogicalAxiom; attempt: Attempt }> {
  const { ground, groups } = splitByBlanks(axioms);
  for (const group of groups) {
    if (isMatched(reasoner, group, limits)) continue;
    const rolled = rollUp(group);
    if (!rolled) {
      const gaps = [gapAt("anonymous individuals that do not form a tree", group[0])];
      yield { axiom: group[0], attempt: { proved: false, gaps } };
    } else if ("assertion" in rolled) {
      ground.push(rolled.assertion);
    } else {
      const theory = await reasoner.extend({ axioms: [rolled.emptiness] }, limits);
      const { consistent } = reasoner.evaluator(theory.rules, theory.facts).check(limits);
      yield { axiom: group[0], attempt: consistent ? { proved: false, gaps: theory.gaps } : PROVED };
    }
  }

  const open: Test[] = [];
  for (const test of await testsOf(reasoner, ground)) {
    const { contradicts, axiom } = test;
    if (contradicts && reasoner.consistent(limits).holds(contradicts.atoms, limits)) continue;
    if (!contradicts?.exact || !isAboutKnown(reasoner, axiom)) open.push(test);
    else yield { axiom, attempt: { proved: false, gaps: reasoner.theory.gaps } };
  }
  if (open.length === 0) return;
  const extension = {
    axioms: open.flatMap((test) => test.definitions ?? []),
    facts: open.flatMap((test) => test.facts),
  };
  const theory = await reasoner.extend(extension, limits);
  for (const test of open) yield { axiom: test.axiom, attempt: await refute(reasoner, theory, test, limits) };
}

async function testsOf(reasoner: Reasoner, axioms: readonly LogicalAxiom[]): Promise<Test[]> {
  let count = 0;
  const fresh = (): string => `urn:tyto:fresh:${count++}`;
  const ontology = axioms.some(({ kind }) => kind === "hasKey" || kind === "rule")
    ? await reasoner.ontology.schemaAxioms()
    : [];
  return axioms.flatMap((axiom) =>
    counterexamplesOf(axiom, fresh, ontology).map((each) => ({
      ...each,
      axiom,
      facts: each.assertions.flatMap(factsOf),
    })),
  );
}

/** The counterexample is ruled out if the knowledge base is inconsistent with it. */
async function refute(reasoner: Reasoner, theory: Theory, test: Test, limits: Limits): Promise<Attempt> {
  for (const [predicate, subject, object] of test.facts) {
    const fault = object && faultOf(object);
    if (fault) return { proved: false, gaps: [faultGap(fault, predicate, subject, object)] };
  }
  const isApart = test.detached && isLocal(theory.rules) && signatureOf([test.axiom]).individual.size === 0;
  const facts = overlay(isApart ? withPredicates(theory.facts, () => false) : theory.facts, test.facts);
  const dropsUniqueNames = test.freshNames && reasoner.settings.uniqueNames;
  const evaluator = reasoner.evaluator(theory.rules, facts, dropsUniqueNames ? { uniqueNames: false } : {});
  if (!evaluator.check(limits).consistent) return PROVED;
  const isExact = !test.witnesses && !dropsUniqueNames;
  const isSettled = isExact || (theory.gaps.length === 0 && (await isWitnessed(reasoner, test, limits)));
  const own = isSettled ? [] : [gapAt("key or rule whose entailment is not decided", test.axiom)];
  return { proved: false, gaps: [...theory.gaps, ...own] };
}

/** Whether some particular violation has a model. Most that have none are ruled out without reading the data. */
async function isWitnessed(reasoner: Reasoner, test: Test, limits: Limits): Promise<boolean> {
  let [tried, checked] = [0, 0];
  for (const witness of test.witnesses?.() ?? [test.assertions]) {
    if (++tried > MOST_WITNESSES || checked === MOST_FULL_CHECKS) break;
    const facts = witness.flatMap(factsOf);
    if (facts.some(([, , object]) => object && faultOf(object))) continue;
    const theory = await reasoner.extend({ facts }, limits);
    const fits = (data: FactSource): boolean =>
      reasoner.evaluator(theory.rules, overlay(data, facts)).check(limits).consistent;
    if (theory.gaps.length > 0 || !fits(withPredicates(theory.facts, () => false))) continue;
    if (fits(theory.facts)) return true;
    checked++;
  }
  return false;
}

/** Some individuals of the data are as the group says. */
function isMatched(reasoner: Reasoner, group: readonly LogicalAxiom[], limits: Limits): boolean {
  const atoms = group.map((axiom) => (isAssertion(axiom) ? assertionAtoms(axiom) : undefined));
  return atoms.every((each) => each !== undefined) && reasoner.consistent(limits).holds(atoms.flat(), limits);
}

/** A query knows only the individuals of the data, though axioms such as `⊤ ⊑ A` speak of the others too. */
function isAboutKnown({ vocabulary }: Reasoner, axiom: LogicalAxiom): boolean {
  return [...signatureOf([axiom]).individual].every((individual) => vocabulary.hasIndividual(individual));
}

function gapAt(kind: string, axiom: LogicalAxiom): Gap {
  return { kind, subject: toFunctional(axiom) };
}
