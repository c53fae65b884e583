import { spawnSync } from "node:child_process";
import type { Case, Claim } from "./cases.ts";
import { formulaOf, theoryOf } from "./first-order.ts";

const TIMEOUT_MILLISECONDS = 3000;

interface Tactic {
  /** The size of the domain. If there is no model of that size, that proves nothing. */
  readonly size?: number;
  /** Whether to instantiate quantifiers by matching too, and not only from candidate models. */
  readonly matching?: boolean;
  /** In z3's own units, which a busy machine does not change. The time limit is for work that it does not count. */
  readonly work: number;
}

/** In the order that soonest finds what is expected. */
const TACTICS: Readonly<Record<"proof" | "model", readonly Tactic[]>> = {
  proof: [{ work: 300_000 }, { matching: true, work: 1_000_000 }, { size: 5, work: 1_000_000 }],
  model: [
    { size: 5, work: 1_500_000 },
    { work: 300_000 },
    { size: 7, work: 1_500_000 },
    { matching: true, work: 300_000 },
  ],
};

/**
 * The claims that follow from the axioms; nothing if z3 cannot tell, as when every countermodel is infinite. Each model
 * must falsify one of the claims that are left, and rules out all that it falsifies.
 */
export function entailed(
  axioms: Case,
  claims: readonly Claim[],
  expected: "proof" | "model",
): readonly Claim[] | undefined {
  let left = claims;
  while (left.length > 0) {
    const formulas = left.map(formulaOf).join(" ");
    const question = `(assert (not (and true ${formulas})))\n(check-sat)\n(get-value (${formulas}))`;
    const output = solve(axioms, question, TACTICS[expected]);
    if (output === undefined) return undefined;
    if (output.startsWith("unsat")) break;
    const truths = [...output.matchAll(/\s(true|false)\)/g)].map(([, truth]) => truth === "true");
    if (truths.length !== left.length || !truths.includes(false)) return undefined;
    left = left.filter((_, index) => truths[index]);
  }
  return left;
}

function solve(axioms: Case, question: string, tactics: readonly Tactic[]): string | undefined {
  for (const { size, matching = false, work } of tactics) {
    const { stdout } = spawnSync("z3", ["-in", `rlimit=${work}`, `smt.ematching=${matching}`], {
      input: `${theoryOf(axioms, size)}\n${question}`,
      encoding: "utf8",
      timeout: TIMEOUT_MILLISECONDS,
    });
    if (stdout.startsWith("sat") || (stdout.startsWith("unsat") && size === undefined)) return stdout;
    if (/^\(error(?!.*resource limit|.*canceled)/.test(stdout)) throw new Error(`z3: ${stdout}`);
  }
  return undefined;
}
