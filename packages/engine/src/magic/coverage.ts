import type { Id, IdRange } from "@tyto/dlp";
import { Relation } from "../evaluate/relation.ts";

/** The terms in one column of a stored predicate whose facts have all been read. */
export class Coverage {
  private readonly keys = new Relation(1);
  private readonly stretches: IdRange[] = [];

  get isEmpty(): boolean {
    return this.keys.size + this.stretches.length === 0;
  }

  /** How many terms have been read one by one. */
  get probes(): number {
    return this.keys.size;
  }

  has(id: Id): boolean {
    const { stretches, keys } = this;
    for (let at = 0; at < stretches.length; at++) if (id >= stretches[at].from && id < stretches[at].to) return true;
    return keys.size > 0 && keys.has1(id);
  }

  /** The parts of a stretch that no earlier stretch covers. */
  gapsIn(stretch: IdRange): IdRange[] {
    const without = (gaps: IdRange[], known: IdRange): IdRange[] =>
      gaps
        .flatMap(({ from, to }) => [
          { from, to: Math.min(to, known.from) },
          { from: Math.max(from, known.to), to },
        ])
        .filter(({ from, to }) => from < to);
    return this.stretches.reduce(without, [stretch]);
  }

  addKeys(keys: Int32Array): void {
    this.keys.addAll(keys);
  }

  addStretch(stretch: IdRange): void {
    const overlapping = this.stretches.findIndex(({ from, to }) => from <= stretch.to && stretch.from <= to);
    if (overlapping < 0) {
      this.stretches.push(stretch);
      return;
    }
    const [{ from, to }] = this.stretches.splice(overlapping, 1);
    this.addStretch({ from: Math.min(from, stretch.from), to: Math.max(to, stretch.to) });
  }
}
