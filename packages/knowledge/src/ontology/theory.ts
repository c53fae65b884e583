import { type FactSource, type Gap, HU, type RuleSet, ruleIndexOf, termsOf } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import { isMetBy, type SchemaAxiom } from "@tyto/owl";
import type { Settings } from "../api.ts";
import { digest } from "../digest.ts";
import { screenLiterals } from "../facts/faults.ts";
import { overlay } from "../facts/overlay.ts";
import type { Fact } from "../facts/predicates.ts";
import type { StoredFacts } from "../facts/stored-facts.ts";
import { admitGaps } from "../strict.ts";
import { screenOpaque } from "../values/opaque.ts";
import { joinRules } from "./atoms.ts";
import { inspectedPredicates } from "./inspected.ts";
import { liveGaps } from "./live-gaps.ts";
import type { Ontology, Rules } from "./ontology.ts";
import { meaningOf } from "./stored.ts";

/** Rules, and the stored facts as those rules may see them. */
export interface Theory {
  readonly rules: RuleSet;
  readonly facts: FactSource;
  readonly gaps: readonly Gap[];
  /** What it adds to the ontology. */
  readonly axioms: readonly SchemaAxiom[];
}

export interface Extension {
  readonly axioms?: readonly SchemaAxiom[];
  /** Facts that will be laid over the stored ones, and whose predicates need their meaning. */
  readonly facts?: readonly Fact[];
}

/** Makes the theories of one ontology over one state of the data. */
export class Theories {
  constructor(
    private readonly ontology: Ontology,
    private readonly stored: StoredFacts,
    private readonly settings: Settings,
  ) {}

  /** The theory of the knowledge base with more axioms. The compiler runs only if something needs it. */
  async extend({ axioms = [], facts = [] }: Extension, limits: Limits): Promise<Theory> {
    const overlaid = facts.map(([name, , object]) => ({ name, arity: object === undefined ? 1 : 2 }) as const);
    const meaning = await meaningOf([...this.stored.assertions.predicates(), ...overlaid]);
    const compiled: Rules = await this.ontology.rules(meaning.axioms, axioms, limits);
    const joined = joinRules([compiled, { rules: meaning.rules, atMost: [], successors: [] }]);
    const { rules, gaps: opaque } = screenOpaque(joined, { ...this.stored, added: facts }, limits);

    let inspected: Set<string> | undefined;
    const isInspected = (predicate: string): boolean => {
      inspected ??= inspectedPredicates(rules);
      return inspected.has(predicate);
    };
    const screened = screenLiterals(this.stored.assertions, this.stored.data, isInspected, limits);
    const noted = [...compiled.gaps, ...screened.gaps, ...opaque, ...(await this.gapsFromLoading(meaning.axioms))];
    const gaps = liveGaps(noted, rules, overlay(screened.facts, facts));
    return {
      rules,
      facts: overlay(screened.facts, individualsIn(rules)),
      axioms,
      gaps: admitGaps(gaps, this.settings),
    };
  }

  /** What the documents of the data lost or misread for want of the ontology, and it does not make good. */
  private async gapsFromLoading(asserted: readonly SchemaAxiom[]): Promise<Gap[]> {
    const { names, signature } = this.ontology;
    const misread = asserted.length > 0 ? (await import("./functional.ts")).misread(asserted, signature) : [];
    return [
      ...this.stored.notes.gaps.filter((gap) => !isMetBy(gap, names)),
      ...misread,
      ...(await this.missingAxioms()),
    ];
  }

  private async missingAxioms(): Promise<Gap[]> {
    const { passedOver } = this.stored.notes;
    if (passedOver.length === 0) return [];
    const key = `missing ${digest([this.ontology.fingerprint(), passedOver])}`;
    const recalled = this.stored.data.recall(key);
    if (recalled !== undefined) return JSON.parse(recalled);
    const { missingAxioms } = await import("./functional.ts");
    const gaps = missingAxioms(passedOver, await this.ontology.schemaAxioms());
    this.stored.data.remember(key, JSON.stringify(gaps));
    return gaps;
  }
}

/** An individual that only the ontology names is an individual all the same. */
function individualsIn(rules: RuleSet): Fact[] {
  const names = ruleIndexOf(rules)
    .special.flatMap(({ head, body }) => [...head, ...body])
    .flatMap(termsOf)
    .flatMap((term) => (term.kind === "individual" ? [term.name] : []));
  return [...new Set(names)].map((name) => [HU, name]);
}
