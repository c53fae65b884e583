import type { ClassExpression } from "@tyto/owl";
import type { Case } from "./cases.ts";

function operandsOf(node: object): readonly ClassExpression[] {
  if ("operands" in node) return node.operands as ClassExpression[];
  if ("operand" in node) return [node.operand as ClassExpression];
  return "filler" in node ? [node.filler as ClassExpression] : [];
}

/** Every copy of a tree in which one class expression has given way to one of its operands. */
function* simpler<T>(node: T): Generator<T> {
  if (typeof node !== "object" || node === null) return;
  yield* operandsOf(node) as T[];
  for (const [key, child] of Object.entries(node)) {
    for (const other of simpler(child))
      yield (Array.isArray(node) ? node.with(Number(key), other) : { ...node, [key]: other }) as T;
  }
}

/** A case that still fails, and no longer does with an axiom dropped or an expression simplified. */
export async function shrink(axioms: Case, fails: (smaller: Case) => Promise<boolean>): Promise<Case> {
  let current = axioms;
  for (let before: Case | undefined; current !== before; ) {
    before = current;
    for (let index = current.length - 1; index >= 0; index--) {
      const without = current.toSpliced(index, 1);
      if (await fails(without)) current = without;
    }
    for (const candidate of simpler(current)) {
      if (!(await fails(candidate))) continue;
      current = candidate;
      break;
    }
  }
  return current;
}
