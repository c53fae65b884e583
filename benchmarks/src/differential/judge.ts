import { type Case, type Claim, CONTRADICTION, claimsAbout, namesIn, onlyIn } from "./cases.ts";
import { konclude } from "./konclude.ts";
import { type Run, run, VARIANTS, type Variant } from "./variants.ts";
import { entailed } from "./z3.ts";

export interface Fault {
  readonly kind: "crash" | "variants differ" | "unsound" | "incomplete";
  readonly variant: Variant;
  readonly detail: string;
}

/** How the findings of the default variant were borne out, if they were. */
export type Opinion =
  | "Konclude agrees"
  | "Konclude differs, z3 agrees"
  | "Konclude differs, z3 cannot tell"
  | "z3 agrees"
  | "z3 cannot tell";

export interface Judgement {
  readonly runs: ReadonlyMap<Variant, Run>;
  readonly fault?: Fault;
  readonly opinion?: Opinion;
}

/** Runs the variants against the first of them, and that against the other reasoners. */
export async function judge(axioms: Case, variants: readonly Variant[] = VARIANTS): Promise<Judgement> {
  const { runs, fault } = await compareVariants(axioms, variants);
  const { findings, hasGaps } = runs.get(variants[0]) ?? {};
  if (fault || !findings) return { runs, fault };

  const peer = konclude(axioms);
  const found = peer ? onlyIn(findings, peer) : [...findings];
  const others = peer ?? new Set([CONTRADICTION, ...claimsAbout(namesIn(axioms))]);
  const missed = hasGaps ? [] : onlyIn(others, findings);
  if (peer && found.length + missed.length === 0) return { runs, opinion: "Konclude agrees" };

  const verdict = settle(axioms, found, missed);
  if (typeof verdict === "object") return { runs, fault: { ...verdict, variant: variants[0] } };
  return { runs, opinion: peer ? `Konclude differs, ${verdict}` : verdict };
}

/** Whether a smaller case still has the fault. It asks only what it must. */
export async function hasFault(axioms: Case, { kind, variant }: Fault): Promise<boolean> {
  const { runs, fault } = await compareVariants(axioms, [...new Set([VARIANTS[0], variant])]);
  const { findings, hasGaps } = runs.get(variant) ?? {};
  if (fault || !findings || kind === "crash" || kind === "variants differ") return fault?.kind === kind;
  const missed = hasGaps ? [] : onlyIn(new Set([CONTRADICTION, ...claimsAbout(namesIn(axioms))]), findings);
  return typeof (kind === "unsound" ? settle(axioms, [...findings], []) : settle(axioms, [], missed)) === "object";
}

async function compareVariants(axioms: Case, variants: readonly Variant[]): Promise<Judgement> {
  const runs = new Map<Variant, Run>();
  for (const variant of variants) {
    try {
      runs.set(variant, await run(axioms, variant));
    } catch (error) {
      return { runs, fault: { kind: "crash", variant, detail: (error as Error).stack ?? String(error) } };
    }
    const [first, latest] = [runs.get(variants[0]), runs.get(variant)] as Run[];
    if (!first.findings) break;
    if (!latest.findings) continue;
    // A variant that reports a gap may find less.
    const extra = first.hasGaps ? [] : onlyIn(latest.findings, first.findings);
    const lacking = latest.hasGaps ? [] : onlyIn(first.findings, latest.findings);
    if (extra.length + lacking.length > 0) {
      return { runs, fault: { kind: "variants differ", variant, detail: `adds [${extra}], lacks [${lacking}]` } };
    }
  }
  return { runs };
}

function settle(
  axioms: Case,
  found: readonly Claim[],
  missed: readonly Claim[],
): Omit<Fault, "variant"> | "z3 agrees" | "z3 cannot tell" {
  const proved = entailed(axioms, found, "proof");
  const wrong = found.filter((claim) => proved && !proved.includes(claim));
  if (wrong.length > 0) return { kind: "unsound", detail: `finds [${wrong}]` };
  const overlooked = entailed(axioms, missed, "model");
  if (overlooked?.length) {
    return {
      kind: "incomplete",
      detail: `misses [${overlooked.includes(CONTRADICTION) ? CONTRADICTION : overlooked}]`,
    };
  }
  return proved && overlooked ? "z3 agrees" : "z3 cannot tell";
}
