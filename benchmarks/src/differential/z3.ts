import { spawnSync } from "node:child_process";
import type { Case, Claim } from "./cases.ts";
import { formulaOf, theoryOf } from "./first-order.ts";

/** In z3's own units, which a busy machine does not change. The time limit is for the work that it does not count. */
const WORK = 400_000;
const TIMEOUT_MILLISECONDS = 2000;
/** Instantiating from candidate models alone is the better way to a model, and matching the better way to a proof. */
const TACTICS = ["smt.ematching=false", "smt.ematching=true"];

/**
 * The claims that follow from the axioms; nothing if z3 cannot tell, as when every countermodel is infinite. Each model
 * must falsify one of the claims that are left, and rules out all that it falsifies.
 */
export function entailed(axioms: Case, claims: readonly Claim[]): readonly Claim[] | undefined {
  const theory = theoryOf(axioms);
  let left = claims;
  while (left.length > 0) {
    const formulas = left.map(formulaOf).join(" ");
    const output = solve(`${theory}\n(assert (not (and true ${formulas})))\n(check-sat)\n(get-value (${formulas}))`);
    if (output === undefined) return undefined;
    if (output.startsWith("unsat")) break;
    const truths = [...output.matchAll(/\s(true|false)\)/g)].map(([, truth]) => truth === "true");
    if (truths.length !== left.length || !truths.includes(false)) return undefined;
    left = left.filter((_, index) => truths[index]);
  }
  return left;
}

function solve(input: string): string | undefined {
  for (const tactic of TACTICS) {
    const options = { input, encoding: "utf8", timeout: TIMEOUT_MILLISECONDS } as const;
    const { stdout } = spawnSync("z3", ["-in", `rlimit=${WORK}`, tactic], options);
    if (/^(un)?sat/.test(stdout)) return stdout;
    if (/^\(error(?!.*resource limit|.*canceled)/.test(stdout)) throw new Error(`z3: ${stdout}`);
  }
  return undefined;
}
