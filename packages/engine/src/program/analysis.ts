import { canBeSuccessor, isConstraining, offersChoice, type Predicate, type Rule } from "./rule.ts";

/* Each pass takes rules whose head predicates are new, or are all derived by these rules, and fills in one property. */

/** Applies `step` to each rule, and again to those that `step` says are affected, until none are. */
function settle(rules: readonly Rule[], step: (rule: Rule) => readonly Rule[]): void {
  const pending = new Set(rules);
  for (const rule of pending) {
    pending.delete(rule);
    for (const affected of step(rule)) pending.add(affected);
  }
}

/** The rules whose bodies can hold with the data at hand. */
export function liveRules(rules: readonly Rule[]): Rule[] {
  const derivable = new Set<Predicate>();
  const blocked = new Map<Predicate, Rule[]>();
  const live = new Set<Rule>();
  settle(rules, (rule) => {
    const empty = rule.body.find(({ predicate }) => !predicate.inhabited && !derivable.has(predicate))?.predicate;
    if (empty) {
      if (!blocked.get(empty)?.push(rule)) blocked.set(empty, [rule]);
      return [];
    }
    live.add(rule);
    const fresh = rule.head.filter(({ predicate }) => !derivable.has(predicate));
    for (const { predicate } of fresh) derivable.add(predicate);
    return fresh.flatMap(({ predicate }) => blocked.get(predicate) ?? []);
  });
  return rules.filter((rule) => live.has(rule));
}

export function link(rules: readonly Rule[]): void {
  for (const rule of rules) {
    for (const { predicate } of rule.head) {
      predicate.inhabited = true;
      if (predicate.derivedBy.at(-1) !== rule) predicate.derivedBy.push(rule);
    }
    for (const { predicate } of rule.body) if (predicate.usedBy.at(-1) !== rule) predicate.usedBy.push(rule);
  }
}

export function markSuccessorColumns(rules: readonly Rule[]): void {
  settle(rules, (rule) =>
    rule.head.flatMap(({ predicate, args }) => {
      const columns = [...args.keys()].filter((i) => !predicate.holdsSuccessor[i] && canBeSuccessor(args[i], rule));
      for (const column of columns) predicate.holdsSuccessor[column] = true;
      return columns.length > 0 ? predicate.usedBy : [];
    }),
  );
}

export function markUncertain(rules: readonly Rule[]): void {
  settle(rules, (rule) => {
    if (rule.role === "supply" || rule.role === "witness") return [];
    if (!offersChoice(rule) && !rule.body.some(({ predicate }) => predicate.uncertain)) return [];
    return rule.head.flatMap(({ predicate }) => {
      if (predicate.uncertain) return [];
      predicate.uncertain = true;
      return predicate.usedBy;
    });
  });
}

export function markConstrained(rules: readonly Rule[]): void {
  settle(rules, (rule) => {
    if (rule.role || !isConstraining(rule)) return [];
    return rule.body.flatMap(({ predicate }) => {
      if (predicate.constrained) return [];
      predicate.constrained = true;
      return predicate.derivedBy;
    });
  });
}

/**
 * Numbers the strongly connected components from `first` on, by Tarjan's algorithm with a stack of its own, and
 * estimates each predicate's size as its component is closed.
 *
 * @returns the next free number
 */
export function stratify(rules: readonly Rule[], first: number, most: number): number {
  let stratum = first;
  const entered = new Map<Predicate, number>();
  const open: Predicate[] = [];
  const path: { predicate: Predicate; low: number; next: Predicate[] }[] = [];
  const enter = (predicate: Predicate): void => {
    const next: Predicate[] = [];
    for (const { body } of predicate.derivedBy) for (const part of body) next.push(part.predicate);
    path.push({ predicate, low: entered.size, next });
    entered.set(predicate, entered.size);
    open.push(predicate);
  };

  for (const root of rules.flatMap(({ head }) => head.map((part) => part.predicate))) {
    if (root.stratum < 0) enter(root);
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const next = top.next.pop();
      if (next) {
        if (!entered.has(next) && next.stratum < 0) enter(next);
        else if (next.stratum < 0) top.low = Math.min(top.low, entered.get(next) as number);
        continue;
      }
      path.pop();
      if (path.length > 0) path[path.length - 1].low = Math.min(path[path.length - 1].low, top.low);
      if (top.low !== entered.get(top.predicate)) continue;
      const component = open.splice(open.lastIndexOf(top.predicate)).reverse();
      for (const predicate of component) predicate.stratum = stratum;
      stratum++;
      for (const predicate of component.length > 1 ? [...component, ...component] : component)
        estimate(predicate, most);
      measure(component, most);
    }
  }
  return stratum;
}

/** A rule derives about as much as the smallest part of its body has; the rules of one predicate overlap a lot. */
function estimate(predicate: Predicate, most: number): void {
  let size = Math.max(1, predicate.estimate);
  let effort = predicate.stored?.count ?? 0;
  for (const { body } of predicate.derivedBy) {
    let smallest = body.length > 0 ? most : 1;
    let easiest = smallest;
    for (const part of body) {
      smallest = Math.min(smallest, part.predicate.estimate);
      easiest = Math.min(easiest, part.predicate.effort);
    }
    size = Math.max(size, smallest);
    effort += easiest;
  }
  predicate.estimate = size;
  predicate.effort = Math.max(size, Math.min(most, effort));
}

/** What lies below one predicate of a component lies below all. A fact on two paths counts twice, and a rule half on each. */
function measure(component: readonly Predicate[], mostFacts: number): void {
  let [reach, breadth] = [0, 0];
  for (const predicate of component) {
    reach += predicate.reach;
    breadth += predicate.derivedBy.length;
    for (const { body } of predicate.derivedBy) {
      for (const { predicate: below } of body) {
        if (below.stratum === predicate.stratum) continue;
        reach += below.reach;
        breadth += below.breadth / below.usedBy.length;
      }
    }
  }
  for (const predicate of component) {
    predicate.reach = Math.min(reach, mostFacts);
    predicate.breadth = breadth;
  }
}
