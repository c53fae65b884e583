import { type Node, Sort, sortOf } from "@tyto/dlp";
import type { Certificate } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import { termOf } from "@tyto/results";
import type { Snapshot } from "@tyto/store";
import type { Settings } from "../api.ts";
import { InconsistentError } from "../errors.ts";
import { shownFor } from "../facts/witnesses.ts";
import { keyOf, type Theory } from "../ontology/theory.ts";
import type { Evaluator } from "./evaluator.ts";
import type { Evaluators } from "./evaluators.ts";

export type Finding =
  | { readonly consistent: true; readonly certificate: Certificate }
  | { readonly consistent: false; readonly clashes: readonly (readonly Node[])[] };

/** Finds, or recalls, whether a knowledge base and its extensions are consistent. */
export class Verdicts {
  private readonly findings = new WeakMap<Theory, { finding: Finding; evaluator: Evaluator }>();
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

  /**
   * An evaluator that is ready for queries: for the knowledge base, or for an extension that only defines new classes.
   * Throws if the knowledge base is inconsistent.
   */
  consistent(limits: Limits, theory: Theory = this.theory): Evaluator {
    const { rules, facts } = theory;
    if (this.settings.assumeConsistent) {
      if (theory !== this.theory) return this.evaluators.over(rules, facts, { assumeConsistent: true });
      this.unchecked ??= this.evaluators.over(rules, facts, { assumeConsistent: true });
      return this.unchecked;
    }
    if (theory !== this.theory && theory.gaps.length === 0) {
      const base = this.check(limits);
      if (base.consistent && base.certificate.cases.length === 0) {
        return this.evaluators.over(rules, facts, { certificate: base.certificate });
      }
    }
    const { finding, evaluator } = this.checked(theory, limits);
    if (!finding.consistent) throw new InconsistentError(finding.clashes.map((clash) => clash.map(termOf)));
    return evaluator;
  }

  private checked(theory: Theory, limits: Limits): { finding: Finding; evaluator: Evaluator } {
    const known = this.findings.get(theory);
    if (known) return known;
    const { rules, facts } = theory;
    const key = `verdict ${keyOf(theory, this.settings)}`;
    const recalled = this.data.recall(key);
    let finding: Finding | undefined = recalled === undefined ? undefined : JSON.parse(recalled);
    const evaluator = this.evaluators.over(
      rules,
      facts,
      finding?.consistent ? { certificate: finding.certificate } : {},
    );
    if (!finding) {
      finding = find(evaluator, limits);
      this.data.remember(key, JSON.stringify(finding));
    }
    this.findings.set(theory, { finding, evaluator });
    return { finding, evaluator };
  }
}

function find(evaluator: Evaluator, limits: Limits): Finding {
  const verdict = evaluator.check(limits);
  if (verdict.consistent) return verdict;
  const namesOf = (clash: readonly number[]): Node[] => [
    ...new Set(evaluator.nodesOf(clash.filter((id) => sortOf(id) <= Sort.blank)).flatMap(shownFor)),
  ];
  return { consistent: false, clashes: verdict.clashes.map(namesOf) };
}
