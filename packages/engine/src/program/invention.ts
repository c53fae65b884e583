import type { Id } from "@tyto/dlp";
import { LimitError } from "@tyto/limits";
import { Relation } from "../evaluate/relation.ts";
import type { Rule } from "./rule.ts";

const MOST_INVENTED = 1_000_000;

/** A rule that computes values from its own results may never end, so the values of such rules are counted. */
export class Inventions {
  private readonly values = new Relation(1);

  constructor(private readonly most = MOST_INVENTED) {}

  /** @param rules with their strata known */
  watch(rules: readonly Rule[]): void {
    for (const { head, body, filters } of rules) {
      const computing = filters.flatMap(({ computed }) => computed ?? []);
      if (computing.length === 0) continue;
      const fed = head.find(({ predicate }) => body.some((part) => part.predicate.stratum === predicate.stratum));
      if (fed) for (const computed of computing) computed.onValue = (id) => this.count(id, fed.predicate.name);
    }
  }

  private count(id: Id, predicate: string): void {
    if (!this.values.add(Int32Array.of(id)) || this.values.size <= this.most) return;
    throw new LimitError(
      `a rule for <${predicate}> feeds on its own results, and has invented more than ${this.most.toLocaleString("en")} values; raise the limit with --max-invented`,
    );
  }
}
