import {
  type AtMostRule,
  type FactSource,
  HIDDEN,
  HU,
  type Id,
  type PredicateAtom,
  type RuleSet,
  Sort,
  sortOf,
} from "@tyto/dlp";
import { conditionKey } from "../ground/constraints.ts";
import { type Arg, type Atom, isVariable, type ValueCondition } from "../program/rule.ts";
import { isIndividual, isLater, Universe } from "../universe.ts";
import { Atoms, EQUAL, type Inner, isSlot, type Outer, PARENT, SELF, slotOf, symbolOf } from "./atoms.ts";
import { Chainer } from "./chainer.ts";
import { isTemplate } from "./templates.ts";
import { isAboutOne, type View, viewsOf } from "./views.ts";

/** An edge as the element sees it. */
export interface Edge {
  readonly atom: Inner;
  /** The property, and whether the element is its object. */
  readonly role: string;
  readonly neighbour: Id;
}

/** A clause that is being put together. It is dropped if a part of it is true. */
export interface Draft {
  readonly body: Inner[];
  readonly head: Inner[];
  readonly outer: Outer[];
  isTrue?: boolean;
}

export const roleOf = (predicate: string, inverse: boolean): string => `${inverse ? "<" : ">"}${predicate}`;

const NONE: readonly never[] = [];
/** Holds of an element that has no parent, and so needs the successors that saturation covers for all others. */
const ROOT = "root";
/** Hold of an element whose parent can have a name, and of one whose parent has none. */
const [SHALLOW, DEEP] = ["shallow", "deep"];

function add<K, V>(lists: Map<K, V[]>, key: K, value: V): void {
  if (!lists.get(key)?.push(value)) lists.set(key, [value]);
}

/**
 * The program, grounded on one element and what is next to it. The instances over an edge are made when that edge is
 * first true. They hold of every element, so one solver keeps them, and what it learns, for all.
 */
export class Clauses {
  readonly inner = new Atoms();
  readonly outer = new Atoms();
  /** Those that are in some clause. */
  readonly outerLiterals = new Set<Outer>();
  readonly universe: Universe;
  readonly solver: Chainer;
  readonly views: readonly View[];
  /** True of every element. */
  readonly self: Inner = this.inner.ofClass(HU);
  readonly root: Inner = this.inner.ofClass(ROOT);
  readonly shallow: Inner = this.inner.ofClass(SHALLOW);
  readonly deep: Inner = this.inner.ofClass(DEEP);
  /** The at-most rules, by the role that they count. */
  readonly atMost = new Map<string, AtMostRule[]>();
  private readonly symbols: ReadonlyMap<string, number>;
  /** The views by the role of each of their edges. Those that look inside a neighbour are not for a successor. */
  private readonly byRole = new Map<string, { readonly view: View; readonly edge: Atom }[]>();
  private readonly outwards: typeof this.byRole = new Map();
  /** The edges that have ever been true, by role; and by slot, those of successors and the equalities. */
  private readonly edges = new Map<string, Edge[]>();
  private readonly standing = new Map<Id, Inner[]>();
  private readonly rewritings = new Map<Id, Inner[]>();

  constructor(
    private readonly rules: RuleSet,
    private readonly source: FactSource,
    checkpoint: () => void,
  ) {
    this.universe = new Universe(source);
    this.solver = new Chainer((atom) => this.onFirstTruth(atom), checkpoint);
    this.symbols = new Map(rules.successors.map(({ predicate }, symbol) => [predicate, symbol]));
    for (const rule of rules.atMost) add(this.atMost, roleOf(rule.predicate, rule.inverse), rule);

    const classOf = (part: unknown): Inner => this.inner.ofClass((part as PredicateAtom).predicate);
    const others = rules.rules.filter((rule, index) => {
      if (index % 1024 === 0) checkpoint();
      if (!isAboutOne(rule)) return !isTemplate(rule);
      this.solver.add({ body: rule.body.map(classOf), head: rule.head.map(classOf), outer: NONE });
      return false;
    });
    const counted = rules.atMost.map(({ predicate }) => predicate);
    const supplied = new Set<string>();
    this.views = viewsOf(others, counted, source, this.universe);
    for (const view of this.views) {
      if (view.edges.length === 0) this.instantiate(view, new Map([[view.centre, SELF]]));
      for (const edge of view.edges) {
        const role = roleOf(edge.predicate.name, edge.args[0] !== view.centre);
        add(view.looksInside ? this.outwards : this.byRole, role, { view, edge });
        if (edge.args[0] === view.centre) this.supply(view, edge.predicate.name, supplied);
      }
    }
  }

  /** The successor whose edge this is, if it is one. */
  symbolOf(atom: Inner): number | undefined {
    const { predicate, terms } = this.inner.all[atom];
    return terms.length === 2 && terms[0] === SELF ? this.symbols.get(predicate) : undefined;
  }

  isElementSlot(term: Id): boolean {
    return isSlot(term) && this.rules.successors[symbolOf(term)].sort === "individual";
  }

  /** That the element is a certain successor of its parent. */
  asSuccessor(symbol: number): Inner {
    return this.inner.of(this.rules.successors[symbol].predicate, [PARENT, SELF]);
  }

  /** A loop is an edge in both directions. */
  edgesOf(atom: Inner): readonly Edge[] {
    const { predicate, terms, condition } = this.inner.all[atom];
    if (terms.length !== 2 || predicate === EQUAL || condition) return NONE;
    return [0, 1].flatMap((at) =>
      terms[at] === SELF ? { atom, role: roleOf(predicate, at === 1), neighbour: terms[1 - at] } : [],
    );
  }

  /** Puts an atom in a clause: in its head, or else negated. */
  say(draft: Draft, predicate: string, terms: readonly Id[], inHead: boolean): void {
    if (predicate === EQUAL) this.equate(draft, terms[0], terms[1], inHead);
    else if (terms.includes(SELF)) (inHead ? draft.head : draft.body).push(this.inner.of(predicate, terms));
    else this.ask(draft, predicate, terms, inHead);
  }

  equality(one: Id, other: Id, positive: boolean): Outer {
    return 2 * this.outer.of(EQUAL, isLater(one, other) ? [one, other] : [other, one]) + Number(!positive);
  }

  /** @param watched see `Chainer.add` */
  commit(draft: Draft, watched?: Inner): void {
    if (draft.isTrue || draft.head.some((atom) => draft.body.includes(atom))) return;
    const body = draft.body.length > 0 ? [...new Set(draft.body)] : [this.self];
    // Of two ways to be met from outside, the one that asks for nothing to be true is the likelier.
    const outer = draft.outer.length > 0 ? draft.outer.sort((a, b) => (b & 1) - (a & 1)) : NONE;
    for (const literal of outer) this.outerLiterals.add(literal);
    this.solver.add({ body, head: [...new Set(draft.head)], outer }, watched);
  }

  private ask(draft: Draft, predicate: string, terms: readonly Id[], positive: boolean): void {
    draft.outer.push(2 * this.outer.of(predicate, terms) + Number(!positive));
  }

  private equate(draft: Draft, one: Id, other: Id, inHead: boolean): void {
    const [later, earlier] = isLater(one, other) ? [one, other] : [other, one];
    if (one === other) draft.isTrue ||= inHead;
    else if (isSlot(later)) (inHead ? draft.head : draft.body).push(this.inner.of(EQUAL, [later, earlier]));
    else if (sortOf(later) === Sort.literal) draft.isTrue ||= !inHead;
    else draft.outer.push(this.equality(one, other, inHead));
  }

  /** The element has a successor wherever a rule asks something of one. */
  private supply({ rule, centre }: View, predicate: string, supplied: Set<string>): void {
    const symbol = this.symbols.get(predicate);
    if (symbol === undefined) return;
    const guards = rule.body
      .filter(({ args }) => args.length === 1 && args[0] === centre)
      .map((part) => part.predicate.name);
    const key = [predicate, ...guards].join(" ");
    if (supplied.has(key)) return;
    supplied.add(key);
    const body = [
      ...guards.map((name) => this.inner.ofClass(name)),
      ...(this.rules.successors[symbol].nested ? [] : [this.root]),
    ];
    this.commit({ body, head: [this.inner.of(predicate, [SELF, slotOf(symbol)])], outer: [] });
  }

  private onFirstTruth(atom: Inner): void {
    const { predicate, terms } = this.inner.all[atom];
    if (terms.length < 2) return;
    if (predicate === EQUAL) {
      add(this.rewritings, terms[0], atom);
      for (const edge of this.standing.get(terms[0]) ?? NONE) this.rewrite(edge, atom, atom);
    } else if (this.symbolOf(atom) !== undefined && isSlot(terms[1])) {
      add(this.standing, terms[1], atom);
      for (const equality of this.rewritings.get(terms[1]) ?? NONE) this.rewrite(atom, equality, atom);
    }
    const edges = this.edgesOf(atom);
    for (const edge of edges) add(this.edges, edge.role, edge);
    for (const edge of edges) {
      for (const views of this.isElementSlot(edge.neighbour) ? [this.byRole] : [this.byRole, this.outwards])
        for (const { view, edge: pattern } of views.get(edge.role) ?? NONE) this.join(view, pattern, edge);
      this.beCounted(edge, predicate);
    }
  }

  /** What a slot gives way to takes its place as a successor. */
  private rewrite(edge: Inner, equality: Inner, watched: Inner): void {
    const { all } = this.inner;
    const head = this.inner.of(all[edge].predicate, [SELF, all[equality].terms[1]]);
    this.commit({ body: [edge, equality], head: [head], outer: [] }, watched);
  }

  /** Makes the instances of a view that have a new edge in one place, and old ones in the others. */
  private join(view: View, pattern: Atom, edge: Edge): void {
    const endOf = ({ args }: Atom): Arg => (args[0] === view.centre ? args[1] : args[0]);
    const binding = new Map([
      [view.centre, SELF],
      [endOf(pattern), edge.neighbour],
    ]);
    const extend = (rest: readonly Atom[]): void => {
      if (rest.length === 0) {
        this.instantiate(view, binding, edge.atom);
        return;
      }
      const [next, ...others] = rest;
      const bound = binding.get(endOf(next));
      for (const { neighbour } of this.edges.get(roleOf(next.predicate.name, next.args[0] !== view.centre)) ?? NONE) {
        if (bound !== undefined ? neighbour !== bound : view.looksInside && this.isElementSlot(neighbour)) continue;
        binding.set(endOf(next), neighbour);
        extend(others);
      }
      if (bound === undefined) binding.delete(endOf(next));
    };
    extend(view.edges.filter((other) => other !== pattern));
  }

  private instantiate({ rule }: View, binding: ReadonlyMap<Arg, Id>, watched?: Inner): void {
    const termsOf = (args: readonly Arg[]): Id[] =>
      args.map((arg) => (isVariable(arg) ? (binding.get(arg) as Id) : arg));
    const draft: Draft = { body: [], head: [], outer: [] };
    for (const condition of rule.conditions)
      if (condition.kind !== "need") this.test(draft, condition, termsOf(condition.args));
    if (draft.isTrue) return;
    for (const { predicate, args } of rule.body) this.say(draft, predicate.name, termsOf(args), false);
    for (const { predicate, args } of rule.head) this.say(draft, predicate.name, termsOf(args), true);
    for (const sides of rule.equalities) this.say(draft, EQUAL, termsOf(sides), true);
    this.commit(draft, watched);
  }

  private test(draft: Draft, condition: ValueCondition, terms: readonly Id[]): void {
    const truth = this.universe.truthOf(condition, terms[0], terms[1]);
    if (truth === undefined) draft.head.push(this.inner.of(conditionKey(condition), terms, condition));
    else draft.isTrue ||= truth;
  }

  /**
   * A parent that counts the element must know of the edge. A constant `o` with `≤n R` has at most `n` such neighbours in
   * all, so they can be given names: any that is not its own successor is one of `n` new constants.
   */
  private beCounted({ atom, role, neighbour }: Edge, predicate: string): void {
    if (neighbour !== PARENT && !isIndividual(neighbour)) return;
    for (const rule of this.atMost.get(roleOf(predicate, role[0] === ">")) ?? NONE) {
      const draft: Draft = { body: [atom], head: [], outer: [] };
      if (rule.guard !== undefined) this.ask(draft, rule.guard, [neighbour], false);
      if (neighbour === PARENT) this.ask(draft, predicate, this.inner.all[atom].terms, true);
      else {
        const name = `${HIDDEN}${this.rules.atMost.indexOf(rule)}.${this.source.nodesOf([neighbour])[0]}.`;
        for (let index = 0; index < rule.limit; index++) this.equate(draft, SELF, this.source.idOf(name + index), true);
        this.commit({ body: [atom, this.deep], head: [], outer: [...draft.outer] }, atom);
        this.equate(draft, PARENT, neighbour, true);
        draft.body.push(this.shallow);
      }
      this.commit(draft, atom);
    }
  }
}
