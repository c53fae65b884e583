import { spawnSync } from "node:child_process";
import { type Case, type Claim, namesIn } from "./cases.ts";
import { formulaOf, theoryOf } from "./first-order.ts";

const TIMEOUT_MILLISECONDS = 3000;

interface Tactic {
  /** How many more things the domain has than there are individuals. If there is no model of that size, that proves nothing. */
  readonly spare?: number;
  /** Whether to instantiate quantifiers by matching too, and not only from candidate models. */
  readonly matching?: boolean;
  /** In z3's own units, which a busy machine does not change. The time limit is for work that it does not count. */
  readonly work: number;
}

/** In the order that soonest finds what is expected. */
const TACTICS: Readonly<Record<"proof" | "model", readonly Tactic[]>> = {
  proof: [{ work: 300_000 }, { matching: true, work: 1_000_000 }, { spare: 2, work: 10_000_000 }],
  model: [
    { spare: 1, work: 10_000_000 },
    { work: 300_000 },
    { spare: 5, work: 10_000_000 },
    { matching: true, work: 300_000 },
  ],
};

/** What a prover makes of some claims. Those in neither list do not follow. */
export interface Ruling {
  readonly proved: readonly Claim[];
  /** As when every countermodel is infinite. */
  readonly open: readonly Claim[];
}

/** Each model must falsify one of the claims that are left, and rules out all that it falsifies. */
export function z3(axioms: Case, claims: readonly Claim[], expected: "proof" | "model"): Ruling {
  let left = claims;
  while (left.length > 0) {
    const names = left.map((_, index) => `claim${index}`).join(" ");
    const question = [
      ...left.map((claim, index) => `(define-fun claim${index} () Bool ${formulaOf(claim)})`),
      `(assert (not (and true ${names})))`,
      `(check-sat) (get-value (${names}))`,
    ].join("\n");
    const output = solve(axioms, question, TACTICS[expected]) ?? "";
    if (output.startsWith("unsat")) break;
    const truths = [...output.matchAll(/\(claim\d+ (true|false)\)/g)].map(([, truth]) => truth === "true");
    if (truths.length !== left.length || !truths.includes(false)) return { proved: [], open: left };
    left = left.filter((_, index) => truths[index]);
  }
  return { proved: left, open: [] };
}

function solve(axioms: Case, question: string, tactics: readonly Tactic[]): string | undefined {
  for (const { spare, matching = false, work } of tactics) {
    const size = spare && spare + namesIn(axioms).individuals.length;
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
