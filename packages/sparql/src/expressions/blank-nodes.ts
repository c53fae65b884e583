import { randomBytes } from "node:crypto";
import type { Node } from "@tyto/dlp";
import type { Solution } from "../solutions.ts";

/** Makes blank nodes that differ from all others, also from those that an earlier update has stored. */
export class BlankNodes {
  private readonly stem = `_:n${randomBytes(8).toString("hex")}_`;
  private count = 0;
  private scopes: WeakMap<Solution, Map<string, Node>> | undefined;

  fresh(): Node {
    return this.stem + this.count++;
  }

  /** A label means one node within a solution, and another in the next. */
  labelled(label: string, solution: Solution): Node {
    this.scopes ??= new WeakMap();
    const scope = this.scopes.get(solution) ?? new Map<string, Node>();
    const node = scope.get(label) ?? this.fresh();
    this.scopes.set(solution, scope.set(label, node));
    return node;
  }

  /** A solution that gains a variable is still the same one. */
  carry(from: Solution, to: Solution): void {
    const scope = this.scopes?.get(from);
    if (scope) this.scopes?.set(to, scope);
  }
}
