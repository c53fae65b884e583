import { DIFFERENT_IN, type FactRows, type FactSource, type Id, type StoredPredicate } from "@tyto/dlp";
import { Phase } from "../evaluate/evaluator.ts";
import type { Pattern } from "../evaluate/join.ts";
import { Relation } from "../evaluate/relation.ts";
import {
  type AtMost,
  type Atom,
  bodyOf,
  isDefinite,
  isVariable,
  type Predicate,
  type Rule,
  X,
} from "../program/rule.ts";
import { partsOf } from "../stored.ts";
import { isMentioned } from "../strangers.ts";
import { isIndividual } from "../universe.ts";
import type { Workspace } from "../workspace.ts";
import type { Guard, Scope } from "./scope.ts";

/** The same program over the facts that a change leaves alone. */
export interface Baseline {
  readonly workspace: Workspace;
  /** Whether what is certain there says nothing about this term here. */
  excludes(id: Id): boolean;
}

/** The atoms of one predicate that the change has reached. */
interface Front {
  readonly reached: Relation;
  /** Those that are not certain in the baseline, if some rule wants to know. */
  altered?: { readonly relation: Relation; sifted: number };
}

/** Whether one atom can be in many instances of the body. */
const fansOut = ({ args }: Atom, body: readonly Atom[]): boolean =>
  body.some((other) => other.args.some((arg) => isVariable(arg) && !args.includes(arg)));

/**
 * Follows some facts forwards through the rules, to every atom that they can help to derive.
 *
 * An atom that is certain without them has changed nothing. Finding that out can mean reading all the neighbours of a
 * hub, so it is asked only where a rule is about to go on to the neighbours anyway.
 */
export class Spread implements Scope {
  private readonly fronts = new Map<Predicate, Front>();
  private readonly relevant: ReadonlySet<Predicate>;
  private readonly storedBy = new Map<string, { readonly stored: StoredPredicate; readonly predicates: Predicate[] }>();

  /**
   * @param source that of the workspace
   * @param goals the predicates to which the change is followed
   * @param probes more rules to follow, for the sake of their heads
   */
  constructor(
    private readonly workspace: Workspace,
    private readonly source: FactSource,
    private readonly baseline: Baseline,
    goals: readonly Predicate[],
    private readonly probes: readonly Rule[] = [],
  ) {
    const relevant = new Set([...goals, ...probes.flatMap(({ head, body }) => [...head, ...body]).map(predicateOf)]);
    for (const predicate of relevant) {
      for (const { body } of predicate.derivedBy) for (const part of body) relevant.add(part.predicate);
      for (const stored of predicate.stored ? partsOf(predicate.stored) : []) {
        const key = stored.arity + stored.name;
        if (!this.storedBy.get(key)?.predicates.push(predicate))
          this.storedBy.set(key, { stored, predicates: [predicate] });
      }
    }
    this.relevant = relevant;
  }

  /** Starts from some facts, and from the bare existence of their individuals. */
  fromFacts({ name, arity, rows }: FactRows): void {
    for (const predicate of this.storedBy.get(arity + name)?.predicates ?? []) this.reach(predicate, rows);
    const individuals = rows.filter((id, at) => isIndividual(id) && (name !== DIFFERENT_IN || at % 2 === 0));
    this.reach(this.workspace.program.hu, individuals);
  }

  /** Starts from all that is stored about some individuals. */
  fromIndividuals(ids: readonly Id[], source = this.source, rename = (rows: Int32Array): Int32Array => rows): void {
    if (ids.length === 0) return;
    const keys = Int32Array.from(ids).sort();
    const { program, universe } = this.workspace;
    // One that has lost its last fact is no individual any more.
    const exists = (id: Id): boolean => id === universe.someone || isMentioned(id, source);
    if (this.relevant.has(program.hu)) this.reach(program.hu, rename(keys.filter(exists)));
    for (const { stored, predicates } of this.storedBy.values()) {
      for (const column of ([0, 1] as const).slice(0, stored.arity)) {
        for (const rows of source.probe(stored, column, keys)) {
          for (const predicate of predicates) this.reach(predicate, rename(rows));
        }
      }
    }
  }

  run(): void {
    do this.workspace.evaluator.run();
    while (this.sift());
  }

  reached(predicate: Predicate): Relation {
    return this.fronts.get(predicate)?.reached ?? new Relation(predicate.arity);
  }

  instancesOf({ body }: Rule): Guard[] {
    return body.flatMap((part) => (this.reached(part.predicate).size > 0 ? [[this.settled(part, body)]] : []));
  }

  ownersOf(restriction: AtMost): Guard[] {
    const owners = new Relation(1);
    for (const part of bodyOf(restriction).filter(({ predicate }) => this.reached(predicate).size > 0)) {
      const { relation } = this.settled(part, bodyOf(restriction));
      for (let row = 0; row < relation.size; row++) owners.add(relation.row(row), [part.args.indexOf(X)]);
    }
    return owners.size > 0 ? [[{ relation: owners, args: [X] }]] : [];
  }

  private reach(predicate: Predicate, rows: Int32Array): void {
    if (!this.relevant.has(predicate)) return;
    const { reached } = this.frontOf(predicate);
    for (let at = 0; at < rows.length; at += reached.arity) reached.add(rows, reached.columns, at);
    this.workspace.evaluator.changed(reached);
  }

  private frontOf(predicate: Predicate): Front {
    let front = this.fronts.get(predicate);
    if (!front) {
      front = { reached: new Relation(predicate.arity) };
      this.fronts.set(predicate, front);
      this.workspace.evaluator.watch(front.reached, Phase.instance, (from) => {
        if (from === 0) for (const rule of [...predicate.usedBy, ...this.probes]) this.follow(rule, predicate);
      });
    }
    return front;
  }

  private follow(rule: Rule, from: Predicate): void {
    const { bounds, evaluator, magic } = this.workspace;
    const heads = rule.head.filter(({ predicate }) => this.relevant.has(predicate));
    if (heads.length === 0 || rule.role === "admissible") return;
    for (const part of rule.body.filter(({ predicate }) => predicate === from)) {
      const guard = this.guardOn(part, rule.body);
      magic.demandBody(rule, [guard], []);
      for (const head of heads) {
        const { predicate, args } = head;
        const body = [guard, ...rule.body.map((other) => bounds.possible(other))];
        const reached = { relation: this.frontOf(predicate).reached, args };
        evaluator.addRule({ head: reached, body, filters: magic.unsatisfied(rule) }, Phase.possible, predicate.stratum);
        // An atom that is known to be certain when it is demanded sets off no search for its other derivations.
        if (isDefinite(rule) && rule.role !== "supply") magic.deriveCertainly(rule, head, [guard]);
      }
    }
  }

  private guardOn(part: Atom, body: readonly Atom[]): Pattern {
    const front = this.frontOf(part.predicate);
    if (!fansOut(part, body)) return { relation: front.reached, args: part.args };
    front.altered ??= { relation: new Relation(part.args.length), sifted: 0 };
    return { relation: front.altered.relation, args: part.args };
  }

  private settled(part: Atom, body: readonly Atom[]): Pattern {
    const guard = this.guardOn(part, body);
    const { reached, altered } = this.frontOf(part.predicate);
    if (altered && altered.sifted < reached.size) this.sift();
    return guard;
  }

  /** @returns whether any atom was found to be altered */
  private sift(): boolean {
    const { workspace, excludes } = this.baseline;
    const waiting: { predicate: Predicate; asked: Relation; altered: Relation; rows: Int32Array[] }[] = [];
    for (const [predicate, { reached, altered }] of this.fronts) {
      if (!altered || altered.sifted === reached.size) continue;
      const rows = Array.from({ length: reached.size - altered.sifted }, (_, at) => reached.row(altered.sifted + at));
      altered.sifted = reached.size;
      const asked = new Relation(predicate.arity);
      for (const row of rows) if (!row.some(excludes)) asked.add(row);
      const args = asked.columns.map((column) => ~column);
      workspace.magic.demand({ predicate, args }, asked.columns, [{ relation: asked, args }], []);
      waiting.push({ predicate, asked, altered: altered.relation, rows });
    }
    workspace.evaluator.run();
    for (const { predicate, asked, altered, rows } of waiting) {
      for (const row of rows) if (!asked.has(row) || !workspace.bounds.lower(predicate).has(row)) altered.add(row);
      this.workspace.evaluator.changed(altered);
    }
    return waiting.length > 0;
  }
}

const predicateOf = ({ predicate }: Atom): Predicate => predicate;
