import { type BodyAtom, type Gap, HU, type Rule, type RuleSet, type StoredPredicate } from "@tyto/dlp";
import { atom, compileAxioms, excerpt, joinRules, meaningOf, type Reasoner, type Tuple, tagged } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import type { SchemaAxiom } from "@tyto/owl";
import type { Claim } from "./claims.ts";
import type { Premise } from "./premises.ts";

const COMPILATIONS_KEPT = 256;

export type Predicate = Pick<StoredPredicate, "name" | "arity">;

export interface Rules {
  readonly rules: RuleSet;
  readonly gaps: readonly Gap[];
}

export interface Terms {
  /** What is to follow. Without it, only a contradiction will do. */
  readonly goal?: readonly BodyAtom[];
  /** Use no rule that leaves a choice. */
  readonly directly?: boolean;
  readonly withoutUniqueNames?: boolean;
}

export function tuplesOf(premises: readonly Premise[]): Tuple[] {
  return premises.flatMap((premise) => (premise.kind === "fact" ? premise.tuples : []));
}

export function predicatesOf(tuples: readonly Tuple[]): Predicate[] {
  const distinct = new Map(tuples.map((tuple) => [tuple.terms.length + tuple.predicate, tuple]));
  return [...distinct.values()].map(({ predicate, terms }) => ({ name: predicate, arity: terms.length as 1 | 2 }));
}

/** Puts parts of a knowledge base to the compiler and the engine, as black boxes. */
export class Trials {
  count = 0;
  /** Those of the claim's assumptions. */
  readonly assumed: readonly Predicate[];
  private readonly compiled = new Map<string, Rules>();
  private readonly numbers = new Map<SchemaAxiom, number>();
  private readonly successors: RuleSet;
  /** These compilations are many and small: they need no workers and show no progress. */
  private readonly limits: Limits;

  constructor(
    readonly reasoner: Reasoner,
    readonly claim: Claim,
    limits: Limits,
  ) {
    this.assumed = predicatesOf(tuplesOf(claim.obligations.flatMap(({ assumptions }) => assumptions)));
    this.successors = { ...reasoner.ontology.handWritten(), rules: [], atMost: [] };
    this.limits = new Limits({ checkpoint: () => limits.checkpoint() });
  }

  /** Whether the premises entail the claim. */
  async proveClaim(premises: readonly Premise[], terms?: Terms): Promise<boolean> {
    const tuples = tuplesOf(premises);
    const { rules } = await this.rulesOf(premises, predicatesOf(tuples));
    return this.runClaim(rules, tuples, terms);
  }

  /** Whether the premises are contradictory or entail the goal. */
  async prove(premises: readonly Premise[], terms: Terms): Promise<boolean> {
    const tuples = tuplesOf(premises);
    const { rules } = await this.rulesOf(premises, predicatesOf(tuples));
    return this.run(terms.directly ? withoutChoice(rules) : rules, tuples, terms);
  }

  runClaim(rules: RuleSet, tuples: readonly Tuple[], terms?: Terms): boolean {
    return this.claim.obligations.every(({ assumptions, goal, hasFreshNames }) =>
      this.run(rules, tuples.concat(tuplesOf(assumptions)), { goal, withoutUniqueNames: hasFreshNames, ...terms }),
    );
  }

  /** The rules for the premises, for the claim, and for facts of these predicates. */
  async rulesOf(premises: readonly Premise[], predicates: readonly Predicate[]): Promise<Rules> {
    const meaning = await meaningOf([...predicates, ...this.assumed]);
    const axioms = premises.flatMap((premise) => (premise.kind === "axiom" ? [premise.axiom] : []));
    const compiled = await this.compile(axioms, [...meaning.axioms, ...this.claim.definitions(axioms)]);
    const rules = joinRules([
      compiled.rules,
      { ...this.successors, rules: meaning.rules },
      ...premises.flatMap((premise) => (premise.kind === "rule" ? [premise.rules] : [])),
    ]);
    return { rules, gaps: compiled.gaps };
  }

  private run(rules: RuleSet, tuples: readonly Tuple[], { goal, withoutUniqueNames }: Terms): boolean {
    const { reasoner, claim, limits } = this;
    this.count++;
    const subjects = claim.individuals.map((one) => ({ predicate: HU, terms: [reasoner.data.idOf(one)] }));
    const facts = excerpt(reasoner.data, tuples.concat(subjects));
    const evaluator = reasoner.evaluator(rules, facts, withoutUniqueNames ? { uniqueNames: false } : {});
    return !evaluator.check(limits).consistent || (goal !== undefined && evaluator.holds(goal, limits));
  }

  private async compile(axioms: readonly SchemaAxiom[], extension: readonly SchemaAxiom[]): Promise<Rules> {
    const { numbers, reasoner } = this;
    for (const axiom of axioms) if (!numbers.has(axiom)) numbers.set(axiom, numbers.size);
    const key = JSON.stringify([axioms.map((axiom) => numbers.get(axiom)).sort(), extension]);
    const known = this.compiled.get(key);
    if (known) return known;
    const rules = await compileAxioms([...axioms, ...extension], reasoner.settings, this.limits);
    if (this.compiled.size === COMPILATIONS_KEPT) this.compiled.clear();
    this.compiled.set(key, { rules, gaps: rules.gaps });
    return { rules, gaps: rules.gaps };
  }
}

function withoutChoice({ rules, atMost, successors }: RuleSet): RuleSet {
  return { rules: rules.flatMap(shifted), atMost: atMost.filter(({ limit }) => limit <= 1), successors };
}

/**
 *     A ∨ B ← C
 *   ─────────────   where ¬B is a stated fact
 *    A ← C ∧ ¬B
 */
function shifted(rule: Rule): Rule[] {
  if (rule.head.length <= 1) return [rule];
  return rule.head.flatMap((chosen) => {
    const denials = rule.head.flatMap((other) =>
      other !== chosen && other.kind === "predicate" ? [atom(tagged("not", other.predicate), ...other.terms)] : [],
    );
    return denials.length === rule.head.length - 1 ? [{ head: [chosen], body: [...rule.body, ...denials] }] : [];
  });
}
