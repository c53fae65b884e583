import {
  type BodyAtom,
  HU,
  type PredicateAtom,
  type RuleIndex,
  type RuleSet,
  ruleIndexOf,
  SAME_AS,
  type Rule as SourceRule,
} from "@tyto/dlp";
import type { Catalogue } from "../catalogue.ts";
import { type Stored, unionOf } from "../stored.ts";
import { classAtom, derivingOf, Folder } from "./folding.ts";
import type { Predicate } from "./rule.ts";
import { isInequality, type Signature } from "./translate.ts";

/** Thrown when a question leads to a choice or an `a_f`, and the program was set up without its constraints. */
export class ConstraintsNeeded extends Error {}

/** The program that a module is made for. */
export interface Host extends Signature {
  readonly catalogue: Catalogue;
  /** Makes a predicate for stored facts that the source does not list. */
  declare(stored: Stored): void;
}

export interface ModuleOptions {
  /** Whether to include the special rules from the start. */
  readonly constrained: boolean;
  /** A class with more classes below it than this is folded. */
  readonly leastFolded: number;
  checkpoint(): void;
}

/** A rule, and those atoms of its body that are not known yet to have facts. */
interface Candidate {
  readonly rule: SourceRule;
  readonly premises: readonly Predicate[];
  met: number;
}

const isRelation = (part: BodyAtom): part is PredicateAtom =>
  part.kind === "predicate" && !isInequality(part) && !(part.predicate === SAME_AS && part.terms.length === 2);

/**
 * The part of a rule set that has been asked for: with each predicate the rules that can derive it from the data at
 * hand, and with each rule its predicates. A model of it extends to the other rules by making their heads true, so it
 * has the consequences of the whole, if it includes the special rules.
 *
 * It need not include even those while it is definite and makes no `a_f`: its least model then lies within every model
 * of the whole, and can take the place of its part in any.
 *
 * A body is explored atom by atom, as far as the first that has no facts, so a dead rule brings in nothing more.
 */
export class Module {
  private readonly index: RuleIndex;
  private readonly successors: ReadonlySet<string>;
  private readonly special: ReadonlySet<SourceRule>;
  /** For each predicate asked for: true if it can have facts, or else the rules that wait for it to. */
  private readonly states = new Map<Predicate, true | Candidate[]>();
  private unexplored: Predicate[] = [];
  private readonly ready: Candidate[] = [];
  private readonly folder: Folder;

  constructor(
    rules: RuleSet,
    private readonly signature: Host,
    private readonly options: ModuleOptions,
  ) {
    const { constrained, leastFolded, checkpoint } = options;
    this.index = ruleIndexOf(rules);
    this.successors = new Set(rules.successors.map(({ predicate }) => predicate));
    this.special = new Set(this.index.special);
    this.folder = new Folder(this.index, this.special, signature.catalogue, leastFolded, checkpoint);
    if (constrained) for (const rule of this.special) this.consider(rule);
  }

  /** @returns the predicates that are new to the module, and the rules that come with them */
  include(wanted: readonly Predicate[]): { predicates: Predicate[]; rules: SourceRule[] } {
    const rules: SourceRule[] = [];
    for (const predicate of wanted) this.ask(predicate);
    if (!this.options.constrained && wanted.some((one) => this.hasSuccessors(one))) throw new ConstraintsNeeded();
    for (let explored = 0; explored < this.unexplored.length || this.ready.length > 0; ) {
      const candidate = this.ready.pop();
      if (!candidate) this.explore(this.unexplored[explored++]);
      else if (this.advance(candidate)) rules.push(this.admit(candidate));
    }
    const predicates = this.unexplored;
    this.unexplored = [];
    return { predicates, rules };
  }

  private ask(predicate: Predicate): true | Candidate[] {
    let state = this.states.get(predicate);
    if (!state) {
      state = predicate.inhabited || this.successors.has(predicate.name) || [];
      this.states.set(predicate, state);
      this.unexplored.push(predicate);
    }
    return state;
  }

  private explore(predicate: Predicate): void {
    const { name, arity } = predicate;
    if (this.states.size % 256 === 0) this.options.checkpoint();
    if (!this.signature.isNamed(predicate)) return;
    const folding = arity === 1 ? this.folder.fold(name) : undefined;
    if (folding?.stored.length) {
      const union = unionOf(`_ below ${name}`, folding.stored);
      this.signature.declare(union);
      this.consider({ head: [classAtom(name)], body: [classAtom(union.name)] });
    }
    for (const rule of folding?.rules ?? derivingOf(this.index, name, arity))
      if (!this.options.constrained || !this.special.has(rule)) this.consider(rule);
  }

  /** Properties come first: they are few, and one that is empty spares all the classes beside it. */
  private consider(rule: SourceRule): void {
    const premises: Predicate[] = [];
    for (const part of rule.body) {
      if (!isRelation(part)) continue;
      const predicate = this.signature.predicate(part.predicate, part.terms.length, part.stored);
      if (predicate.arity > 1) premises.unshift(predicate);
      else premises.push(predicate);
    }
    this.ready.push({ rule, premises, met: 0 });
  }

  /** @returns whether all of the body can have facts; if not, the rule waits */
  private advance(candidate: Candidate): boolean {
    for (; candidate.met < candidate.premises.length; candidate.met++) {
      const state = this.ask(candidate.premises[candidate.met]);
      if (state !== true) {
        state.push(candidate);
        return false;
      }
    }
    return true;
  }

  private admit({ rule, premises }: Candidate): SourceRule {
    if (this.special.has(rule)) {
      // A variable that only equalities mention ranges over the individuals.
      const used = rule.body.some(
        (part) => part.kind === "equal" || (part.kind === "predicate" && part.predicate === SAME_AS),
      )
        ? [...premises, this.signature.hu]
        : premises;
      for (const predicate of used) this.ask(predicate);
      const isDefinite = rule.head.length === 1 && !rule.body.some(isInequality);
      if (!this.options.constrained && (!isDefinite || used.some((one) => this.hasSuccessors(one))))
        throw new ConstraintsNeeded();
    }
    for (const part of rule.head) {
      if (part.kind !== "predicate" || (part.predicate === SAME_AS && part.terms.length === 2)) continue;
      const predicate = this.signature.predicate(part.predicate, part.terms.length);
      const state = this.ask(predicate);
      if (state === true) continue;
      this.states.set(predicate, true);
      for (const waiting of state) this.ready.push(waiting);
    }
    return rule;
  }

  private hasSuccessors({ name }: Predicate): boolean {
    return this.successors.has(name) || (name === HU && this.successors.size > 0);
  }
}
