import type { Gap } from "@tyto/dlp";
import { digest, type Ontology } from "@tyto/knowledge";
import type { Schema } from "./schema.ts";

/** What was last found out about each schema. Queries on one state of the data share it. */
export class Memory<Finding> {
  private readonly findings = new WeakMap<Ontology, Map<string, { finding: Finding; gaps: readonly Gap[] }>>();

  constructor(private readonly capacity: number) {}

  async recall(schema: Schema, question: unknown, find: () => Promise<Finding>): Promise<Finding> {
    const { ontology, data } = schema.reasoner;
    const known = this.findings.get(ontology) ?? new Map();
    this.findings.set(ontology, known);
    const key = digest([data.revision, question]);
    const before = schema.gaps.length;
    const entry = known.get(key) ?? { finding: await find(), gaps: schema.gaps.splice(before) };
    for (const gap of entry.gaps) schema.gaps.push(gap);
    // A map keeps the order of insertion, so its first key is the one least recently used.
    known.delete(key);
    known.set(key, entry);
    if (known.size > this.capacity) known.delete(known.keys().next().value);
    return entry.finding;
  }
}
