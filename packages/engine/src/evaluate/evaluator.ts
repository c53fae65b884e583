import { Heap } from "./heap.ts";
import { compileJoin, type HornRule, type Join, type Pattern, partsOf, sizeOf } from "./join.ts";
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

const isEmpty = (pattern: Pattern): boolean => sizeOf(pattern) === 0;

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
    const inputs = body.flatMap((pattern, driver) =>
      partsOf(pattern).map((relation) => ({ driver, relation, seen: 0 })),
    );
    const joins: Join[] = [];
    let started = false;
    let counted = 0;
    const checkpoint = (): void => {
      this.derived += head.relation.size - counted;
      counted = head.relation.size;
      this.checkpoint();
    };

    const run = (): void => {
      if (body.some(isEmpty)) return;
      const before = head.relation.size;
      counted = before;
      if (body.length === 0) compileJoin(rule, undefined, checkpoint)(head.relation, 0, 0);
      // At first everything is new, and one join from the smallest atom finds it all.
      const only = started ? undefined : cheapestDriver(rule);
      started = true;
      const sizes = inputs.map(({ relation }) => relation.size);
      for (const [index, input] of inputs.entries()) {
        const { driver, relation, seen } = input;
        input.seen = sizes[index];
        for (let from = seen; from < input.seen && driver === (only ?? driver); from += STRIDE) {
          joins[driver] ??= compileJoin(rule, body[driver], checkpoint);
          joins[driver](relation, from, Math.min(input.seen, from + STRIDE));
          if (from > seen) checkpoint();
        }
      }
      this.derived += head.relation.size - counted;
      if (head.relation.size > before) this.changed(head.relation);
    };
    this.listen(body, { priority: phase * STRATA + stratum, run, queued: false });
  }

  /** Calls back with each range of rows that the relation gains. */
  watch(relation: Relation, phase: Phase, onRows: (from: number, to: number) => void): void {
    let seen = 0;
    const run = (): void => {
      const from = seen;
      seen = relation.size;
      if (from < seen) onRows(from, seen);
    };
    this.listen([{ relation, args: [] }], { priority: phase * STRATA, run, queued: false });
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

  private listen(body: readonly Pattern[], task: Task): void {
    for (const relation of body.flatMap(partsOf)) {
      if (!this.listeners.get(relation)?.push(task)) this.listeners.set(relation, [task]);
    }
    if (!body.some(isEmpty)) this.schedule(task);
  }

  private schedule(task: Task): void {
    if (task.queued) return;
    task.queued = true;
    this.agenda.push(task);
  }
}

/** The smallest atom that has arguments. */
function cheapestDriver({ body }: HornRule): number {
  const cost = (index: number): number => (body[index].args.length === 0 ? 2 ** 31 : sizeOf(body[index]));
  return [...body.keys()].reduce((best, index) => (cost(index) < cost(best) ? index : best), 0);
}
