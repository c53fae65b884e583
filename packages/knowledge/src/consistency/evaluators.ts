import type { FactSource, RuleSet } from "@tyto/dlp";
import type { Settings } from "../api.ts";
import { Evaluator, type EvaluatorOptions, type Tally } from "./evaluator.ts";

/** Makes evaluators under one knowledge base's settings, and adds up their work. */
export class Evaluators {
  readonly statistics: Tally = { factsRead: 0, factsDerived: 0, groundClauses: 0, modelsTried: 0 };

  constructor(private readonly settings: Settings) {}

  /** It has checked nothing yet. */
  over(rules: RuleSet, facts: FactSource, options: EvaluatorOptions = {}): Evaluator {
    const { uniqueNames, magicSets, maxInvented } = this.settings;
    return new Evaluator(rules, facts, { uniqueNames, magicSets, maxInvented, ...options }, this.statistics);
  }
}
