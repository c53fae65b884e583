import type { FactSource, RuleSet } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Snapshot } from "@tyto/store";
import type { Settings } from "./api.ts";
import type { Evaluator, EvaluatorOptions, Tally } from "./consistency/evaluator.ts";
import { Evaluators } from "./consistency/evaluators.ts";
import type { Sharing } from "./consistency/shares.ts";
import { type Finding, Verdicts } from "./consistency/verdicts.ts";
import { storedFactsOf } from "./facts/stored-facts.ts";
import type { CompileWorkers } from "./ontology/compilation.ts";
import type { Ontology } from "./ontology/ontology.ts";
import { mergeSignatures } from "./ontology/signature.ts";
import { type Extension, Theories, type Theory } from "./ontology/theory.ts";
import { Vocabulary } from "./ontology/vocabulary.ts";
import type { Recipe } from "./opening/recipe.ts";
import type { Answers, Question } from "./queries/question.ts";

/** Workers, as far as a knowledge base knows them. `@tyto/parallel` has the implementation. */
export interface Workers extends CompileWorkers {
  /** Nothing, if the work cannot be divided. */
  answer(reasoner: Reasoner, theory: Theory, questions: readonly Question[], limits: Limits): Answers | undefined;
  /** Nothing, if the workers cannot open the knowledge base. */
  sharing(reasoner: Reasoner, limits: Limits): Sharing | undefined;
}

export interface Sources {
  readonly ontology: Ontology;
  readonly snapshots: readonly Snapshot[];
  readonly settings: Settings;
  /** How a worker can open the same knowledge base, if it comes from files. */
  readonly recipe?: Recipe;
  readonly workers?: Workers;
  /** Lets go of the snapshots. */
  release(): void;
}

/** An ontology and one state of the data. Queries, entailment, classification and explanation are functions of this. */
export class Reasoner {
  readonly ontology: Ontology;
  readonly settings: Settings;
  readonly recipe: Recipe | undefined;
  readonly workers: Workers | undefined;
  /** Every snapshot, for those who want the annotations too. */
  readonly snapshots: readonly Snapshot[];
  readonly close: () => void;
  private readonly verdicts: Verdicts;

  private constructor(
    { ontology, snapshots, settings, recipe, workers, release }: Sources,
    /** The snapshots that have more than annotations, as one. The engine's ids are this source's. */
    readonly data: Snapshot,
    readonly theory: Theory,
    readonly vocabulary: Vocabulary,
    private readonly theories: Theories,
    private readonly evaluators: Evaluators,
  ) {
    this.ontology = ontology;
    this.snapshots = snapshots;
    this.settings = settings;
    this.recipe = recipe;
    this.workers = workers;
    this.close = release;
    this.verdicts = new Verdicts(theory, data, settings, evaluators);
  }

  static async over(sources: Sources, limits: Limits): Promise<Reasoner> {
    const { ontology, snapshots, settings } = sources;
    const stored = storedFactsOf(snapshots, ontology);
    const evaluators = new Evaluators(settings);
    const theories = new Theories(ontology, stored, settings);
    const theory = await theories.extend({}, limits);
    const signature = mergeSignatures([ontology.signature, stored.notes.signature]);
    // Compiled rules use no name that the signature lacks.
    const used = { rules: ontology.handWritten(), facts: theory.facts };
    const vocabulary = new Vocabulary(signature, { ...stored.notes.prefixes, ...ontology.prefixes }, used);
    return new Reasoner(sources, stored.data, theory, vocabulary, theories, evaluators);
  }

  get statistics(): Tally {
    return this.evaluators.statistics;
  }

  /** The theory of the knowledge base with more axioms. */
  extend(extension: Extension, limits: Limits): Promise<Theory> {
    return this.theories.extend(extension, limits);
  }

  /** An evaluator that has checked nothing yet. */
  evaluator(rules: RuleSet, facts: FactSource, options?: EvaluatorOptions): Evaluator {
    return this.evaluators.over(rules, facts, options);
  }

  /** Whether the knowledge base is consistent as far as its rules can tell. */
  check(limits: Limits): Finding {
    return this.verdicts.check(limits);
  }

  /** Has the workers, if any, do a first check of much data. It is worth calling before anything that needs the verdict. */
  async shareCheck(limits: Limits): Promise<void> {
    const sharing = this.workers?.sharing(this, limits);
    if (sharing) await this.verdicts.share(sharing, limits);
  }

  /** An evaluator that is ready for queries. Throws if the knowledge base is inconsistent. */
  consistent(limits: Limits, theory?: Theory): Evaluator {
    return this.verdicts.consistent(limits, theory);
  }
}
