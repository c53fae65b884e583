import { type BodyAtom, HU, type Rule, type RuleSet } from "@tyto/dlp";
import { atom, compileAxioms, excerpt, joinRules, meaningOf, type Reasoner, type Tuple, tagged } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import type { ClassExpression, Individual, SchemaAxiom } from "@tyto/owl";
import type { Premise } from "./premises.ts";

const COMPILATIONS_KEPT = 256;

/** That an individual is in a class: `body` holds, given the `definitions`. */
export interface Claim {
  readonly individual: Individual;
  readonly expression: ClassExpression;
  readonly body: readonly BodyAtom[];
  readonly definitions: readonly SchemaAxiom[];
}

export interface Terms {
  /** What is to follow. Without it, only a contradiction will do. */
  readonly goal?: readonly BodyAtom[];
  /** Use no rule that leaves a choice. */
  readonly directly?: boolean;
  readonly uniqueNames?: boolean;
}

/** Puts parts of a knowledge base to the compiler and the engine, as black boxes. */
export class Trials {
  count = 0;
  private readonly compiled = new Map<string, RuleSet>();
  private readonly numbers = new Map<SchemaAxiom, number>();
  private readonly successors: RuleSet;
  /** These compilations are many and small: they need no crew and show no progress. */
  private readonly limits: Limits;

  constructor(
    readonly reasoner: Reasoner,
    readonly claim: Claim | undefined,
    limits: Limits,
  ) {
    this.successors = { ...reasoner.ontology.handWritten(), rules: [], atMost: [] };
    this.limits = new Limits({ checkpoint: () => limits.checkpoint() });
  }

  /** Whether the premises are contradictory or entail the goal. */
  async prove(premises: readonly Premise[], terms: Terms): Promise<boolean> {
    const tuples = premises.flatMap((premise) => (premise.kind === "fact" ? premise.tuples : []));
    const predicates = tuples.map(({ predicate, terms }) => ({ name: predicate, arity: terms.length as 1 | 2 }));
    const meaning = await meaningOf(predicates);
    const axioms = premises.flatMap((premise) => (premise.kind === "axiom" ? [premise.axiom] : []));
    const rules = joinRules([
      await this.compile(axioms, [...meaning.axioms, ...(this.claim?.definitions ?? [])]),
      { ...this.successors, rules: meaning.rules },
      ...premises.flatMap((premise) => (premise.kind === "rule" ? [premise.rules] : [])),
    ]);
    return this.run(terms.directly ? withoutChoice(rules) : rules, tuples, terms);
  }

  run(rules: RuleSet, tuples: readonly Tuple[], { goal, uniqueNames }: Terms): boolean {
    const { reasoner, claim, limits } = this;
    this.count++;
    const subject = claim ? [{ predicate: HU, terms: [reasoner.data.idOf(claim.individual)] }] : [];
    const facts = excerpt(reasoner.data, tuples.concat(subject));
    const evaluator = reasoner.evaluator(rules, facts, uniqueNames === undefined ? {} : { uniqueNames });
    return !evaluator.check(limits).consistent || (goal !== undefined && evaluator.holds(goal, limits));
  }

  private async compile(axioms: readonly SchemaAxiom[], extension: readonly SchemaAxiom[]): Promise<RuleSet> {
    const { numbers, reasoner } = this;
    for (const axiom of axioms) if (!numbers.has(axiom)) numbers.set(axiom, numbers.size);
    const key = JSON.stringify([axioms.map((axiom) => numbers.get(axiom)).sort(), extension]);
    const rules =
      this.compiled.get(key) ??
      (await compileAxioms([...axioms, ...extension], reasoner.settings, this.limits, reasoner.workers));
    if (this.compiled.size === COMPILATIONS_KEPT) this.compiled.clear();
    this.compiled.set(key, rules);
    return rules;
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
