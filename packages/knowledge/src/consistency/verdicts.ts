import { type FactSource, type Node, Sort, sortOf } from "@tyto/dlp";
import { hasNested, isDivisible, isLarge, type Verdict } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import { termOf } from "@tyto/results";
import type { Snapshot } from "@tyto/store";
import type { Settings } from "../api.ts";
import { InconsistentError } from "../errors.ts";
import { shownFor } from "../facts/witnesses.ts";
import type { Theory } from "../ontology/theory.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Evaluators } from "./evaluators.ts";
import { type Finding, type Recalled, VerdictRecord } from "./records.ts";
import { checkInShares, type Sharing } from "./shares.ts";

export type { Finding };

interface Checked {
  readonly finding: Finding;
  readonly evaluator: Evaluator;
}

/** Finds, or recalls, whether a knowledge base and its extensions are consistent. */
export class Verdicts {
  private readonly findings = new WeakMap<Theory, Checked>();
  private unchecked: Evaluator | undefined;

  constructor(
    private readonly theory: Theory,
    private readonly data: Snapshot,
    private readonly settings: Settings,
    private readonly evaluators: Evaluators,
  ) {}

  /** Whether the knowledge base is consistent as far as its rules can tell. */
  check(limits: Limits): Finding {
    return this.checked(this.theory, limits).finding;
  }

  /** Lets workers do a first check of much data, so that `check` finds it done. Any other check is left to `check`. */
  async share(sharing: Sharing, limits: Limits): Promise<void> {
    const { theory, settings } = this;
    if (settings.assumeConsistent || this.findings.has(theory)) return;
    if (!isDivisible(theory.rules, settings) || !isLarge(theory.facts)) return;
    const record = this.recordOf(theory);
    const verdict = record.recall() ? undefined : await checkInShares(theory, sharing);
    if (!verdict) return;
    const finding = findingOf(verdict, theory.facts);
    record.keep(finding);
    this.settle(theory, record, finding, limits);
  }

  /**
   * An evaluator that is ready for queries: for the knowledge base, or for an extension that only defines new classes.
   * Throws if the knowledge base is inconsistent.
   */
  consistent(limits: Limits, theory: Theory = this.theory): Evaluator {
    const { rules, facts } = theory;
    if (this.settings.assumeConsistent && !this.isOnRecord(limits)) {
      if (theory !== this.theory) return this.evaluators.over(rules, facts, { assumeConsistent: true });
      this.unchecked ??= this.evaluators.over(rules, facts, { assumeConsistent: true });
      return this.unchecked;
    }
    if (theory !== this.theory && theory.gaps.length === 0 && !hasNested(rules)) {
      const base = this.check(limits);
      if (base.consistent && base.certificate.cases.length === 0) {
        return this.evaluators.over(rules, facts, { certificate: base.certificate });
      }
    }
    const { finding, evaluator } = this.checked(theory, limits);
    if (!finding.consistent) throw new InconsistentError(finding.clashes.map((clash) => clash.map(termOf)));
    return evaluator;
  }

  /** Whether the knowledge base is known to be consistent, or was before some changes and still is. */
  private isOnRecord(limits: Limits): boolean {
    if (this.unchecked) return false;
    const known = this.findings.get(this.theory);
    if (known) return known.finding.consistent;
    const record = this.recordOf(this.theory);
    const recalled = record.recall();
    return !!recalled && this.settle(this.theory, record, recalled, limits).finding.consistent;
  }

  private checked(theory: Theory, limits: Limits): Checked {
    const known = this.findings.get(theory);
    if (known) return known;
    const record = this.recordOf(theory);
    return this.settle(theory, record, record.recall(), limits);
  }

  /** The ledger keeps few verdicts, so those on extensions stay out of it. */
  private recordOf(theory: Theory): VerdictRecord {
    return new VerdictRecord(theory, this.data, theory === this.theory ? this.data.ledger : undefined, this.settings);
  }

  private settle(theory: Theory, record: VerdictRecord, recalled: Recalled | undefined, limits: Limits): Checked {
    const options = recalled?.consistent ? { certificate: recalled.certificate, since: recalled.since } : {};
    const evaluator = this.evaluators.over(theory.rules, theory.facts, options);
    const finding = recalled && !recalled.since ? recalled : findingOf(evaluator.check(limits), theory.facts);
    if (finding !== recalled) record.keep(finding);
    this.findings.set(theory, { finding, evaluator });
    return { finding, evaluator };
  }
}

function findingOf(verdict: Verdict, facts: FactSource): Finding {
  if (verdict.consistent) return verdict;
  const namesOf = (clash: readonly number[]): Node[] => [
    ...new Set(facts.nodesOf(clash.filter((id) => sortOf(id) <= Sort.blank)).flatMap(shownFor)),
  ];
  return { consistent: false, clashes: verdict.clashes.map(namesOf) };
}
