/** If all atoms of the body are true, one of the head is. */
export interface GroundRule {
  readonly body: readonly string[];
  readonly head: readonly string[];
}

/** The choices that an atom or a failure depends on, a bit for each. */
type Blame = bigint;

/** Walks through the models of ground rules by trying each disjunct in turn. It learns nothing, but does jump back. */
export class Models {
  private readonly byBodyAtom = new Map<string, GroundRule[]>();
  private readonly unconditional: GroundRule[] = [];

  constructor(rules: Iterable<GroundRule>) {
    for (const rule of rules) {
      if (rule.body.length === 0) this.unconditional.push(rule);
      for (const atom of rule.body) if (!this.byBodyAtom.get(atom)?.push(rule)) this.byBodyAtom.set(atom, [rule]);
    }
  }

  /** The true atoms of the first model that also meets one more rule. */
  first(extra: GroundRule): ReadonlySet<string> | undefined {
    const search = (
      before: Map<string, Blame>,
      pending: GroundRule[],
      start: Blame,
      bit: Blame,
    ): Set<string> | Blame => {
      const atoms = new Map(before);
      const blameOf = ({ body }: GroundRule): Blame => body.reduce((all, atom) => all | (atoms.get(atom) ?? 0n), 0n);
      const isViolated = ({ body, head }: GroundRule): boolean =>
        body.every((atom) => atoms.has(atom)) && !head.some((atom) => atoms.has(atom));

      const choices = new Set<GroundRule>();
      const queue = [...pending];
      for (const rule of queue) {
        if (!isViolated(rule)) continue;
        const blame = rule.body.length === 0 && rule === pending[0] ? start : blameOf(rule);
        if (rule.head.length === 0) return blame;
        if (rule.head.length > 1) {
          choices.add(rule);
          continue;
        }
        atoms.set(rule.head[0], blame);
        queue.push(...(this.byBodyAtom.get(rule.head[0]) ?? []), extra);
      }

      const [choice, ...later] = [...choices].filter(isViolated).sort((a, b) => a.head.length - b.head.length);
      if (!choice) return new Set(atoms.keys());
      let blame = blameOf(choice);
      for (const atom of choice.head) {
        const outcome = search(atoms, [{ body: [], head: [atom] }, ...later], bit, 2n * bit);
        if (typeof outcome !== "bigint" || !(outcome & bit)) return outcome;
        blame |= outcome & ~bit;
      }
      return blame;
    };
    const outcome = search(new Map(), [...this.unconditional, extra], 0n, 1n);
    return typeof outcome === "bigint" ? undefined : outcome;
  }
}
