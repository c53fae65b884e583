import { Heap } from "./heap.ts";
import { compileJoin, type HornRule, type Join } from "./join.ts";
import type { Relation } from "./relation.ts";

/**
 * Work is done in this order, so each phase sees the earlier ones at their fixpoint. That never changes what is
 * derived in the end; it lets a later phase skip what is certain already.
 */
export const Phase = { certain: 0, fetch: 1, demand: 2, possible: 3, instance: 4, ground: 5 } as const;
export type Phase = (typeof Phase)[keyof typeof Phase];

interface Task {
  readonly priority: number;
  readonly run: () => void;
  queued: boolean;
}

/** How many rows a join takes between two checkpoints. */
const STRIDE = 8192;
const STRATA = 2 ** 26;

/**
 * Semi-naive evaluation of Horn rules. Within a phase, rules run by strongly connected component, lowest first. Rules
 * and facts may be added at any time, and a run costs only what they set off.
 */
export class Evaluator {
  /** How many tuples the rules have added. */
  derived = 0;
  private readonly listeners = new Map<Relation, Task[]>();
  private readonly agenda = new Heap<Task>((a, b) => a.priority < b.priority);

  constructor(private readonly checkpoint: () => void) {}

  addRule(rule: HornRule, phase: Phase, stratum: number): void {
    const { head, body } = rule;
    const seen = body.map(() => 0);
    const joins: Join[] = [];
    const join = (driver: number, from: number, to: number): void => {
      joins[driver] ??= compileJoin(rule, body[driver]);
      for (let start = from; start < to; start += STRIDE) {
        joins[driver](start, Math.min(to, start + STRIDE));
        if (start > from) this.checkpoint();
      }
    };

    const run = (): void => {
      const sizes = body.map(({ relation }) => relation.size);
      if (sizes.includes(0)) return;
      const before = head.relation.size;
      if (body.length === 0) {
        join(0, 0, 1);
      } else if (seen[0] === 0) {
        const driver = cheapestDriver(rule);
        join(driver, 0, sizes[driver]);
      } else {
        for (let driver = 0; driver < body.length; driver++) {
          if (seen[driver] < sizes[driver]) join(driver, seen[driver], sizes[driver]);
        }
      }
      for (let index = 0; index < body.length; index++) seen[index] = sizes[index];
      this.derived += head.relation.size - before;
      if (head.relation.size > before) this.changed(head.relation);
    };
    this.listen(
      body.map(({ relation }) => relation),
      { priority: phase * STRATA + stratum, run, queued: false },
    );
  }

  /** Calls back with each range of rows that the relation gains. */
  watch(relation: Relation, phase: Phase, onRows: (from: number, to: number) => void): void {
    let seen = 0;
    const run = (): void => {
      const from = seen;
      seen = relation.size;
      if (from < seen) onRows(from, seen);
    };
    this.listen([relation], { priority: phase * STRATA, run, queued: false });
  }

  /** Must be called after adding to a relation from outside. */
  changed(relation: Relation): void {
    for (const task of this.listeners.get(relation) ?? []) this.schedule(task);
  }

  run(): void {
    for (let task = this.agenda.pop(); task; task = this.agenda.pop()) {
      task.queued = false;
      task.run();
      this.checkpoint();
    }
  }

  private listen(relations: readonly Relation[], task: Task): void {
    for (const relation of relations)
      if (!this.listeners.get(relation)?.push(task)) this.listeners.set(relation, [task]);
    if (relations.every(({ size }) => size > 0)) this.schedule(task);
  }

  private schedule(task: Task): void {
    if (task.queued) return;
    task.queued = true;
    this.agenda.push(task);
  }
}

/** The smallest atom that has arguments. */
function cheapestDriver({ body }: HornRule): number {
  const cost = (index: number): number => (body[index].args.length === 0 ? 2 ** 31 : body[index].relation.size);
  return [...body.keys()].reduce((best, index) => (cost(index) < cost(best) ? index : best));
}
