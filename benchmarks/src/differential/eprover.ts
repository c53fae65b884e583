import { spawnSync } from "node:child_process";
import { type Case, type Claim, namesIn } from "./cases.ts";
import { formulaOf, formulasOf } from "./first-order.ts";
import { parse, type Tree } from "./s-expression.ts";
import type { Ruling } from "./z3.ts";

const SECONDS = 1;
/** How many claims get a run of their own. */
const TRIED_ALONE = 3;
const CONNECTIVES: Readonly<Record<string, string>> = { and: " & ", or: " | ", "=>": " => ", "=": " = " };

/** A second try at claims that z3 left open. E has no arithmetic, so it gets no case with data. */
export function eprover(axioms: Case, claims: readonly Claim[]): Ruling {
  if (claims.length === 0 || namesIn(axioms).dataRoles.length > 0) return { proved: [], open: claims };
  const theory = formulasOf(axioms).map((formula, index) => `fof(axiom${index}, axiom, ${tptp(parse(formula))}).\n`);
  const follows = (some: readonly Claim[]): boolean | undefined => {
    const goal = tptp(["and", ...some.map((claim) => parse(formulaOf(claim)))]);
    const { stdout } = spawnSync("eprover", ["--auto", "--silent", "--tptp3-format", `--cpu-limit=${SECONDS}`], {
      input: `${theory.join("")}fof(goal, conjecture, ${goal}).\n`,
      encoding: "utf8",
    });
    if (/SZS status (Theorem|ContradictoryAxioms)/.test(stdout)) return true;
    return /SZS status CounterSatisfiable/.test(stdout) ? false : undefined;
  };
  if (claims.length > TRIED_ALONE && follows(claims)) return { proved: claims, open: [] };
  const verdicts = claims.slice(0, TRIED_ALONE).map((claim) => follows([claim]));
  return {
    proved: claims.filter((_, index) => verdicts[index]),
    open: claims.filter((_, index) => verdicts[index] === undefined),
  };
}

/** From SMT-LIB to TPTP, where only variables start with a capital. */
function tptp(tree: Tree): string {
  if (typeof tree === "string") {
    if (tree === "true" || tree === "false") return `$${tree}`;
    return /^x\d+$/.test(tree) ? tree.toUpperCase() : `n${tree}`;
  }
  const [head, ...rest] = tree as [string, ...Tree[]];
  if (head === "exists") return `(? [${(rest[0] as Tree[][]).map(([name]) => tptp(name))}] : ${tptp(rest[1])})`;
  const operands = rest.map(tptp);
  if (head === "not") return `(~ ${operands[0]})`;
  if (head === "distinct") {
    return `(${operands.flatMap((one, at) => operands.slice(0, at).map((other) => `(${one} != ${other})`)).join(" & ")})`;
  }
  return head in CONNECTIVES ? `(${operands.join(CONNECTIVES[head])})` : `${tptp(head)}(${operands})`;
}
