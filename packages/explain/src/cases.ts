import type { BodyAtom } from "@tyto/dlp";
import { assertionAtoms } from "@tyto/entailment";
import type { Assertion } from "@tyto/owl";
import { minimise, prune } from "./minimise.ts";
import { type FactPremise, type Premise, supposed } from "./premises.ts";
import { type Split, splitsOf } from "./splits.ts";
import type { Trials } from "./trials.ts";

/** The search for cases ends after this many trials. What is not split by then is still proved by its lines. */
const MOST_TRIALS = 4000;

/** Under the assumptions, the lines entail the goal, or, without one, are contradictory. None of them can go. */
interface Proof {
  readonly lines: readonly Premise[];
  readonly assumptions: readonly FactPremise[];
  readonly goal?: readonly BodyAtom[];
}

export interface Branch {
  readonly assumption: Assertion;
  readonly lines: readonly Premise[];
  readonly impossible: boolean;
  readonly branches: readonly Branch[];
}

/** The cases of a proof from a minimal set of lines; none if it needs no choice. */
export function casesOf(lines: readonly Premise[], trials: Trials): Promise<Branch[]> {
  const { obligations } = trials.claim;
  if (obligations.length !== 1 || obligations[0].hasFreshNames) return Promise.resolve([]);
  return new CaseSearch(trials).branches({ lines, ...obligations[0] });
}

/** A split is progress if each of its cases needs no further choice, or needs fewer lines. So the search ends. */
class CaseSearch {
  private readonly lastTrial: number;

  constructor(private readonly trials: Trials) {
    this.lastTrial = trials.count + MOST_TRIALS;
  }

  async branches(proof: Proof): Promise<Branch[]> {
    if (await this.isDirect(proof)) return [];
    const branches: Branch[] = [];
    for (const each of await this.split(proof)) {
      const { axiom } = each.assumptions[each.assumptions.length - 1];
      const impossible = each.goal === undefined;
      branches.push({ assumption: axiom, lines: each.lines, impossible, branches: await this.branches(each) });
    }
    return branches;
  }

  /** A split that settles the matter at once is best, and cheapest to recognise. */
  private async split(proof: Proof): Promise<Proof[]> {
    const splits = splitsOf(proof.lines, this.trials.claim);
    for (const atOnce of [true, false]) {
      for (const split of splits) {
        if (this.trials.count > this.lastTrial) return [];
        const cases = split.alternatives.map((alternative) => this.assuming(proof, [alternative]));
        if (atOnce && !(await every(cases, (each) => this.isDirect(each)))) continue;
        if (!(await this.isOpen(split, proof)) || !(await this.isExhaustive(split, proof))) continue;
        const proofs: Proof[] = [];
        const isProgress = async (each: Proof): Promise<boolean> => {
          const least = await this.least(each);
          proofs.push(least);
          return least.lines.length < proof.lines.length || this.isDirect(least);
        };
        if ((await every(cases, isProgress)) && !onlyRestates(proofs, proof)) return proofs;
      }
    }
    return [];
  }

  /** None of the alternatives is known anyway. */
  private isOpen({ alternatives }: Split, proof: Proof): Promise<boolean> {
    const stated = [...proof.lines, ...proof.assumptions].flatMap((line) => (line.kind === "fact" ? line.tuples : []));
    const known = new Set(stated.map((tuple) => JSON.stringify(tuple)));
    return every(alternatives, async (alternative) => {
      const { tuples } = supposed(alternative, this.trials.reasoner);
      if (tuples.every((tuple) => known.has(JSON.stringify(tuple)))) return false;
      const goal = assertionAtoms(alternative);
      return !goal || !(await this.isDirect({ ...proof, goal }));
    });
  }

  /**
   * A choice of named classes has to arise directly, or it might only restate the claim and hide the real choice. Others
   * cannot be refuted directly. Contradictory lines refute anything, so there it has to take fewer of them.
   */
  private async isExhaustive({ alternatives, otherwise }: Split, proof: Proof): Promise<boolean> {
    if (!otherwise) return true;
    const none = { ...this.assuming(proof, otherwise), goal: undefined };
    if (await this.isDirect(none)) return true;
    if (alternatives.every((each) => each.kind === "classAssertion" && each.expression.kind === "class")) return false;
    return proof.goal ? this.holds(none) : (await this.least(none)).lines.length < proof.lines.length;
  }

  private async least(proof: Proof): Promise<Proof> {
    const goal = proof.goal && (await this.holds({ ...proof, goal: undefined })) ? undefined : proof.goal;
    const directly = await this.isDirect({ ...proof, goal });
    const lines = await (directly ? minimise : prune)(proof.lines, (some) =>
      this.holds({ ...proof, goal, lines: some }, directly),
    );
    return { ...proof, goal, lines };
  }

  private assuming(proof: Proof, assertions: readonly Assertion[]): Proof {
    const more = assertions.map((assertion) => supposed(assertion, this.trials.reasoner));
    return { ...proof, assumptions: [...proof.assumptions, ...more] };
  }

  private isDirect(proof: Proof): Promise<boolean> {
    return this.holds(proof, true);
  }

  private holds({ lines, assumptions, goal }: Proof, directly = false): Promise<boolean> {
    return this.trials.prove([...lines, ...assumptions], { goal, directly });
  }
}

/** As in "either the claim holds, or it does not, and that is impossible". */
function onlyRestates(cases: readonly Proof[], { lines }: Proof): boolean {
  const sizes = cases.map((each) => each.lines.length);
  return sizes.includes(0) && sizes.every((size) => size === 0 || size === lines.length);
}

async function every<Item>(items: readonly Item[], test: (item: Item) => Promise<boolean>): Promise<boolean> {
  for (const item of items) if (!(await test(item))) return false;
  return true;
}
