import { type Case, type Claim, CONTRADICTION, claimsAbout, type Findings, namesIn, onlyIn } from "./cases.ts";
import { eprover } from "./eprover.ts";
import { konclude } from "./konclude.ts";
import type { Runner } from "./runner.ts";
import type { Variant } from "./variants.ts";
import { type Ruling, z3 } from "./z3.ts";

export interface Fault {
  readonly kind: "crash" | "gap" | "time-out" | "variants differ" | "unsound" | "incomplete";
  readonly variant: Variant;
  readonly detail: string;
  /** Those in dispute. */
  readonly claims?: readonly Claim[];
}

/** How the findings of the first variant were borne out, if they were. */
export type Opinion =
  | "variants agree"
  | "Konclude agrees"
  | "Konclude differs, provers agree"
  | "Konclude differs, UNSETTLED"
  | "provers agree"
  | "provers confirm only a part";

export type Judgement =
  | { readonly fault: Fault }
  | {
      readonly fault?: undefined;
      readonly opinion: Opinion;
      readonly findings: Findings;
      readonly seconds: number;
      /** What the provers have left open, of all that Tyto found and of all that it did not. */
      readonly open?: Unsettled;
    };

interface Unsettled {
  readonly found: readonly Claim[];
  readonly missed: readonly Claim[];
}

/** Runs the variants against the first of them, and that against the other reasoners. */
export class Judge {
  constructor(
    private readonly runner: Runner,
    private readonly variants: readonly Variant[],
    private readonly asksPeers: boolean,
    private readonly scratch: string,
  ) {}

  async judge(axioms: Case): Promise<Judgement> {
    const judgement = await this.compare(axioms, this.variants);
    if (judgement.fault || !this.asksPeers) return judgement;

    const { findings } = judgement;
    const peer = konclude(axioms, this.scratch);
    const found = peer ? onlyIn(findings, peer) : [...findings];
    const missed = onlyIn(peer ?? new Set([CONTRADICTION, ...claimsAbout(namesIn(axioms))]), findings);
    if (peer && found.length + missed.length === 0) return { ...judgement, opinion: "Konclude agrees" };

    const verdict = settle(axioms, found, missed, this.variants[0]);
    if ("kind" in verdict) return { fault: verdict };
    const isSettled = verdict.found.length + verdict.missed.length === 0;
    if (!peer) return { ...judgement, opinion: isSettled ? "provers agree" : "provers confirm only a part" };
    return { ...judgement, opinion: `Konclude differs, ${isSettled ? "provers agree" : "UNSETTLED"}`, open: verdict };
  }

  /** The same fault in a smaller case, if it is there. It asks only what it must. */
  async recurrence(axioms: Case, { kind, variant, claims = [] }: Fault): Promise<Fault | undefined> {
    const judgement = await this.compare(axioms, kind === "variants differ" ? [this.variants[0], variant] : [variant]);
    if (judgement.fault) return judgement.fault.kind === kind ? judgement.fault : undefined;
    const { findings } = judgement;
    const possible = new Set([CONTRADICTION, ...claimsAbout(namesIn(axioms))]);
    const disputed = new Set(claims.filter((claim) => possible.has(claim)).slice(0, 1));
    const found = kind === "unsound" ? [...disputed].filter((claim) => findings.has(claim)) : [];
    const verdict = settle(axioms, found, kind === "incomplete" ? onlyIn(disputed, findings) : [], variant);
    return "kind" in verdict ? verdict : undefined;
  }

  private async compare(axioms: Case, variants: readonly Variant[]): Promise<Judgement> {
    const first = await this.runner.run(axioms, variants[0]);
    if (first.kind !== "done") return { fault: { ...first, variant: variants[0] } };
    for (const variant of variants.slice(1)) {
      const run = await this.runner.run(axioms, variant);
      if (run.kind !== "done") return { fault: { ...run, variant } };
      const [extra, lacking] = [onlyIn(run.findings, first.findings), onlyIn(first.findings, run.findings)];
      if (extra.length + lacking.length === 0) continue;
      const detail = `beside ${variants[0].name} it adds [${extra}] and lacks [${lacking}]`;
      return { fault: { kind: "variants differ", variant, detail, claims: [...extra, ...lacking] } };
    }
    return { opinion: "variants agree", findings: first.findings, seconds: first.seconds };
  }
}

/** z3, then E. */
export function prove(axioms: Case, claims: readonly Claim[], expected: "proof" | "model"): Ruling {
  const first = z3(axioms, claims, expected);
  const second = eprover(axioms, first.open);
  return { proved: [...first.proved, ...second.proved], open: second.open };
}

/** A fault, or else what the provers could not bear out. */
function settle(axioms: Case, found: readonly Claim[], missed: readonly Claim[], variant: Variant): Fault | Unsettled {
  const proofs = prove(axioms, found, "proof");
  const wrong = found.filter((claim) => !proofs.proved.includes(claim) && !proofs.open.includes(claim));
  if (wrong.length > 0) return { kind: "unsound", variant, detail: `finds [${wrong}]`, claims: wrong };
  const { proved, open } = prove(axioms, missed, "model");
  const claims = proved.includes(CONTRADICTION) ? [CONTRADICTION] : proved;
  if (claims.length > 0) return { kind: "incomplete", variant, detail: `misses [${claims}]`, claims };
  return { found: proofs.open, missed: open };
}
