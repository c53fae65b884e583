import { DEEP_NOMINAL, type FactSource, type Gap, HU, type Node, type RuleSet, Sort, sortOf, termsOf } from "@tyto/dlp";
import type { Certificate } from "@tyto/engine";
import { isMetBy, type SchemaAxiom } from "@tyto/owl";
import { combine, type Snapshot } from "@tyto/store";
import type { Settings } from "../api.ts";
import { screenLiterals } from "../data/faults.ts";
import { withPredicates } from "../data/filtered.ts";
import { type Notes, readNotes } from "../data/notes.ts";
import { overlay } from "../data/overlay.ts";
import type { Fact } from "../data/predicates.ts";
import { digest } from "../digest.ts";
import { InconsistentError } from "../errors.ts";
import { admitGaps, type Job } from "../job.ts";
import { termOf } from "../results/terms.ts";
import { atomsOf, joinRules } from "../schema/atoms.ts";
import { inspectedPredicates } from "../schema/inspected.ts";
import type { Ontology, Rules } from "../schema/ontology.ts";
import { mergeSignatures } from "../schema/signature.ts";
import { meaningOf } from "../schema/stored.ts";
import { VERSION } from "../version.ts";
import { Evaluator, type EvaluatorOptions, type Tally } from "./evaluator.ts";
import type { Recipe } from "./inputs.ts";
import { boundsAgree } from "./upper-bound.ts";
import { annotationProperties, Vocabulary } from "./vocabulary.ts";

export interface Parts {
  readonly ontology: Ontology;
  readonly snapshots: readonly Snapshot[];
  readonly settings: Settings;
  /** How a worker can open the same knowledge base, if it comes from files. */
  readonly recipe?: Recipe;
  /** Lets go of the snapshots. */
  release(): void;
}

/** Rules, and the stored facts as those rules may see them. */
export interface Theory {
  readonly rules: RuleSet;
  readonly facts: FactSource;
  readonly gaps: readonly Gap[];
  /** Gaps that are proved to hide no fact about this data. Any other question must still reckon with them. */
  readonly dormant: readonly Gap[];
  /** What it adds to the ontology. */
  readonly axioms: readonly SchemaAxiom[];
}

export interface Extension {
  readonly axioms?: readonly SchemaAxiom[];
  /** Facts that will be laid over the stored ones, and whose predicates need their meaning. */
  readonly facts?: readonly Fact[];
  /** Set if all that will be asked is the facts about the data, with these helper classes. */
  readonly askedFor?: readonly string[];
}

export type Finding =
  | { readonly consistent: true; readonly certificate: Certificate }
  | { readonly consistent: false; readonly clashes: readonly (readonly Node[])[] };

/** An ontology and one state of the data. The tasks are functions of this. */
export class Reasoner {
  readonly ontology: Ontology;
  readonly settings: Settings;
  readonly recipe: Recipe | undefined;
  /** Every snapshot, for those who want the annotations too. */
  readonly snapshots: readonly Snapshot[];
  /** The snapshots that have more than annotations, as one. The engine's ids are this source's. */
  readonly data: Snapshot;
  readonly statistics: Tally = { factsRead: 0, factsDerived: 0, groundClauses: 0, modelsTried: 0 };
  readonly close: () => void;
  theory!: Theory;
  vocabulary!: Vocabulary;
  private readonly notes: Notes;
  private readonly assertions: FactSource;
  private readonly findings = new WeakMap<Theory, { finding: Finding; evaluator: Evaluator }>();
  private unchecked: Evaluator | undefined;

  private constructor({ ontology, snapshots, settings, recipe, release }: Parts) {
    this.ontology = ontology;
    this.snapshots = snapshots;
    this.settings = settings;
    this.recipe = recipe;
    this.close = release;
    this.notes = readNotes(snapshots.flatMap((snapshot) => snapshot.notes()));
    const annotations = annotationProperties(ontology, this.notes.signature);
    const isLogical = ({ name, arity }: { name: string; arity: number }): boolean =>
      arity === 1 || !annotations.has(name);
    // An ontology's labels beside a database would otherwise cost it its ids and its remembered verdict.
    const logical = snapshots.filter((snapshot) => snapshot.predicates().some(isLogical));
    this.data = logical.length > 1 ? combine(logical) : (logical[0] ?? snapshots[0]);
    this.assertions = withPredicates(this.data, isLogical);
  }

  static async over(parts: Parts, job: Job): Promise<Reasoner> {
    const reasoner = new Reasoner(parts);
    const { ontology, notes } = reasoner;
    reasoner.theory = await reasoner.extend({ askedFor: [] }, job);
    const signature = mergeSignatures([ontology.signature, notes.signature]);
    reasoner.vocabulary = new Vocabulary(signature, { ...notes.prefixes, ...ontology.prefixes }, reasoner.theory);
    return reasoner;
  }

  /** The theory of the knowledge base with more axioms. The compiler runs only if something needs it. */
  async extend({ axioms = [], facts = [], askedFor }: Extension, job: Job): Promise<Theory> {
    const overlaid = facts.map(([name, , object]) => ({ name, arity: object === undefined ? 1 : 2 }) as const);
    const meaning = await meaningOf([...this.assertions.predicates(), ...overlaid]);
    const compiled: Rules = await this.ontology.rules([...meaning.axioms, ...axioms], job);
    const rules = joinRules([compiled, { rules: meaning.rules, atMost: [], successors: [] }]);

    let inspected: Set<string> | undefined;
    const isInspected = (predicate: string): boolean => {
      inspected ??= inspectedPredicates(rules);
      return inspected.has(predicate);
    };
    const screened = screenLiterals(this.assertions, this.data, isInspected, job);
    const gaps = [...compiled.gaps, ...screened.gaps, ...(await this.gapsFromLoading(meaning.axioms))];
    const theory = { rules, facts: overlay(screened.facts, individualsIn(rules)), axioms };
    const onlyNominals = gaps.length > 0 && gaps.every(({ kind }) => kind === DEEP_NOMINAL);
    return askedFor && onlyNominals && this.isExactAnyway(theory, askedFor, job)
      ? { ...theory, gaps: [], dormant: gaps }
      : { ...theory, gaps: admitGaps(gaps, this.settings), dormant: [] };
  }

  /** The gaps that bear on a question about the schema, or on one that supposes more than the data says. */
  allGaps(): Gap[] {
    return admitGaps([...this.theory.gaps, ...this.theory.dormant], this.settings);
  }

  /** An evaluator under this knowledge base's settings. It has checked nothing yet. */
  evaluator(rules: RuleSet, facts: FactSource, options: EvaluatorOptions = {}): Evaluator {
    const { uniqueNames, magicSets } = this.settings;
    return new Evaluator(rules, facts, { uniqueNames, magicSets, ...options }, this.statistics);
  }

  /** Whether the knowledge base is consistent as far as its rules can tell. */
  check(job: Job): Finding {
    return this.checked(this.theory, job).finding;
  }

  /**
   * An evaluator that is ready for queries: for the knowledge base, or for an extension that only defines new classes.
   * Throws if the knowledge base is inconsistent.
   */
  consistent(job: Job, theory: Theory = this.theory): Evaluator {
    const { rules, facts } = theory;
    if (this.settings.assumeConsistent) {
      if (theory !== this.theory) return this.evaluator(rules, facts, { assumeConsistent: true });
      this.unchecked ??= this.evaluator(rules, facts, { assumeConsistent: true });
      return this.unchecked;
    }
    if (theory !== this.theory && theory.gaps.length === 0) {
      const base = this.check(job);
      if (base.consistent && base.certificate.cases.length === 0) {
        return this.evaluator(rules, facts, { certificate: base.certificate });
      }
    }
    const { finding, evaluator } = this.checked(theory, job);
    if (!finding.consistent) throw new InconsistentError(finding.clashes.map((clash) => clash.map(termOf)));
    return evaluator;
  }

  private checked(theory: Theory, job: Job): { finding: Finding; evaluator: Evaluator } {
    const known = this.findings.get(theory);
    if (known) return known;
    const { rules, facts } = theory;
    const key = `verdict ${this.keyOf(theory)}`;
    const recalled = this.data.recall(key);
    let finding: Finding | undefined = recalled === undefined ? undefined : JSON.parse(recalled);
    const evaluator = this.evaluator(rules, facts, finding?.consistent ? { certificate: finding.certificate } : {});
    if (!finding) {
      finding = find(evaluator, job);
      this.data.remember(key, JSON.stringify(finding));
    }
    this.findings.set(theory, { finding, evaluator });
    return { finding, evaluator };
  }

  private isExactAnyway(theory: Pick<Theory, "rules" | "facts">, helpers: readonly string[], job: Job): boolean {
    if (this.ontology.programs.some(({ compiledBy }) => !compiledBy)) return false;
    const key = `exact ${this.keyOf(theory)}`;
    const recalled = this.data.recall(key);
    if (recalled !== undefined) return JSON.parse(recalled);
    const exact = boundsAgree(theory.rules, theory.facts, helpers, this.evaluator.bind(this), job);
    this.data.remember(key, JSON.stringify(exact));
    return exact;
  }

  private keyOf({ rules, facts }: Pick<Theory, "rules" | "facts">): string {
    const visible = facts.predicates().map(({ name, arity }) => `${arity}${name}`);
    return digest([VERSION, rules, visible.sort(), this.settings.uniqueNames ?? false]);
  }

  /** What the documents of the data lost or misread for want of the ontology, and it does not make good. */
  private async gapsFromLoading(asserted: readonly SchemaAxiom[]): Promise<Gap[]> {
    const { names, signature } = this.ontology;
    const misread = asserted.length > 0 ? (await import("../schema/functional.ts")).misread(asserted, signature) : [];
    return [...this.notes.gaps.filter((gap) => !isMetBy(gap, names)), ...misread, ...(await this.missingAxioms())];
  }

  private async missingAxioms(): Promise<Gap[]> {
    const { passedOver } = this.notes;
    if (passedOver.length === 0) return [];
    const key = `missing ${digest([this.ontology.fingerprint(), passedOver])}`;
    const recalled = this.data.recall(key);
    if (recalled !== undefined) return JSON.parse(recalled);
    const { missingAxioms } = await import("../schema/functional.ts");
    const gaps = missingAxioms(passedOver, await this.ontology.schemaAxioms());
    this.data.remember(key, JSON.stringify(gaps));
    return gaps;
  }
}

function find(evaluator: Evaluator, job: Job): Finding {
  const verdict = evaluator.check(job);
  if (verdict.consistent) return verdict;
  const namesOf = (clash: readonly number[]): Node[] =>
    evaluator.nodesOf(clash.filter((id) => sortOf(id) <= Sort.blank));
  return { consistent: false, clashes: verdict.clashes.map(namesOf) };
}

/** An individual that only the ontology names is an individual all the same. */
function individualsIn(rules: RuleSet): Fact[] {
  const names = atomsOf(rules)
    .flatMap(termsOf)
    .flatMap((term) => (term.kind === "individual" ? [term.name] : []));
  return [...new Set(names)].map((name) => [HU, name]);
}
