import type { FactSource, Id, RuleSet } from "@tyto/dlp";
import { isSuccessor } from "../universe.ts";
import { type Inner, isNegative, type Outer, PARENT, SELF } from "./atoms.ts";
import type { Assumptions, Core } from "./chainer.ts";
import { Clauses, type Draft } from "./clauses.ts";
import { type Child, type Element, Elements } from "./element.ts";
import { type Reliance, Reliances } from "./reliance.ts";

/** Tells which literals about constants hold. It must not change its mind. */
export type World = (literal: Outer) => boolean;

/** An element with a model, which can serve as the child of any other that gives it what it relies on. */
export interface Node {
  readonly element: Omit<Element, "relied">;
  readonly relied: Reliance;
  /** The nodes that serve as its children, and those that it serves. */
  children: Node[];
  parents: Node[];
  refuted: boolean;
  /** Set once all below it has been found to hold together. */
  proviso?: Proviso;
}

/** The literals about constants that some nodes rely on, and the last world that was found to have them. */
interface Proviso {
  readonly literals: readonly Outer[];
  metIn: World;
}

function isMet(proviso: Proviso, world: World): boolean {
  if (proviso.metIn !== world && !proviso.literals.every(world)) return false;
  proviso.metIn = world;
  return true;
}

const NONE: readonly never[] = [];

/**
 * Decides whether an element can have all the successors that the rules ask for, to any depth, where saturation has not
 * summed them up.
 *
 * It finds a model of the element alone, and then one of each child, given what the element is. If a child has none,
 * the reason is a clause about its parent, just as saturation would have derived it, and the parent tries again. But
 * only those clauses are derived that some model calls for. Any node can serve as a child again, its own included, so
 * the graph of nodes stays finite; unravelled, it is a tree model.
 */
export class Unfolder {
  readonly clauses: Clauses;
  private readonly elements: Elements;
  private readonly nodes = new Map<string, Node[]>();
  private readonly reliances: Reliances;
  private readonly lemmas = new Set<string>();
  /** For a slot, what each outer literal of its child is to the parent. */
  private readonly liftings = new Map<Id, Map<Outer, Draft>>();

  constructor(
    rules: RuleSet,
    source: FactSource,
    private readonly checkpoint: () => void,
  ) {
    this.clauses = new Clauses(rules, source, checkpoint);
    this.elements = new Elements(this.clauses);
    this.reliances = new Reliances(this.clauses);
  }

  /** Whether a literal is about constants alone. */
  isGround(literal: Outer): boolean {
    return !this.clauses.outer.all[literal >> 1].terms.some(isSuccessor);
  }

  /** Those that some clause has so far. */
  groundLiterals(): Outer[] {
    return [...this.clauses.outerLiterals].filter((literal) => this.isGround(literal));
  }

  /** @param assumptions need only tell of the literals that are not ground */
  unfold({ given, denied, holds }: Assumptions, world: World): Node | Core[] {
    const within = (literal: Outer): boolean => (this.isGround(literal) ? world(literal) : holds(literal));
    for (;;) {
      this.checkpoint();
      const element = this.elements.solve({
        given: [this.clauses.self, this.clauses.shallow, ...given],
        denied,
        holds: within,
      });
      if (Array.isArray(element)) return element;
      const root = this.nodeOf(element);
      if (element.children.length === 0 || this.complete(root, holds, world)) return root;
    }
  }

  /** Finds children for a node, and for those. @returns false if the node has been refuted instead */
  private complete(root: Node, holds: Assumptions["holds"], world: World): boolean {
    const visited = new Set([root]);
    const provisos = new Set<Proviso>();
    const open = [root];
    for (let node = open.pop(); node && !root.refuted; node = open.pop()) {
      this.checkpoint();
      if (node.refuted) continue;
      // Only the root can be a constant.
      const children = this.childrenOf(node, node === root ? holds : isNegative, world);
      if (!children) {
        node.refuted = true;
        for (const parent of node.parents) if (visited.has(parent)) open.push(parent);
        continue;
      }
      node.children = children;
      for (const child of children) {
        if (child.proviso && isMet(child.proviso, world)) {
          provisos.add(child.proviso);
          continue;
        }
        child.proviso = undefined;
        child.parents.push(node);
        if (!visited.has(child)) open.push(child);
        visited.add(child);
      }
    }
    const proviso = root.refuted || visited.size === 1 ? undefined : this.provisoOf(visited, provisos, world);
    for (const node of visited) {
      node.parents = [];
      node.proviso = proviso;
    }
    return !root.refuted;
  }

  private provisoOf([, ...nodes]: Iterable<Node>, below: Iterable<Proviso>, metIn: World): Proviso {
    const literals = new Set<Outer>();
    for (const { relied, refuted } of nodes)
      for (const literal of refuted ? NONE : relied.others) if (this.isGround(literal)) literals.add(literal);
    for (const proviso of below) for (const literal of proviso.literals) literals.add(literal);
    return { literals: [...literals], metIn };
  }

  /** Nothing, if one of them cannot be. */
  private childrenOf({ element }: Node, holds: Assumptions["holds"], world: World): Node[] | undefined {
    if (element.children.length === 0) return [];
    const atoms = new Set(element.atoms);
    const truthOf = (literal: Outer, slot: Id): boolean => {
      const lacked = this.reliances.classDeniedBy(literal);
      if (lacked !== undefined) return !atoms.has(lacked);
      if (this.isGround(literal)) return world(literal);
      const { isTrue, body, head, outer } = this.lift(literal, slot);
      return (
        !!isTrue || head.some((atom) => atoms.has(atom)) || body.some((atom) => !atoms.has(atom)) || outer.some(holds)
      );
    };
    const fits = this.reliances.testFor(element.atoms);
    const children = element.children.map((child) => {
      const holdsThere = (literal: Outer): boolean => truthOf(literal, child.slot);
      const known = this.nodesFor(child);
      const at = known.findLastIndex(({ refuted, relied }) => !refuted && fits(relied, holdsThere));
      // The one that served last is the likeliest to serve next.
      const node = at < 0 ? this.build(child, holdsThere) : known.splice(at, 1)[0];
      if (node) known.push(node);
      return node;
    });
    return children.every((child) => child !== undefined) ? children : undefined;
  }

  private nodesFor({ symbols }: Child): Node[] {
    const key = symbols.join();
    if (!this.nodes.has(key)) this.nodes.set(key, []);
    return this.nodes.get(key) as Node[];
  }

  private nodeOf({ relied, ...element }: Element): Node {
    return { element, relied: this.reliances.of(relied), children: [], parents: [], refuted: false };
  }

  private build(child: Child, holds: (literal: Outer) => boolean): Node | undefined {
    const given = [
      this.clauses.self,
      this.clauses.deep,
      ...child.symbols.map((symbol) => this.clauses.asSuccessor(symbol)),
    ];
    const element = this.elements.solve({ given, denied: NONE, holds });
    if (!Array.isArray(element)) return this.nodeOf(element);
    for (const core of element) this.learn(core, child);
    return undefined;
  }

  /** Turns the reason why a child cannot be into a clause about its parent. */
  private learn({ given, outer }: Core, { slot, symbols }: Child): void {
    const { clauses } = this;
    const edges = given.filter((atom) => atom !== clauses.self && atom !== clauses.deep);
    const asChild = (atom: Inner): Inner => clauses.inner.of(clauses.inner.all[atom].predicate, [SELF, slot]);
    const draft: Draft = {
      body: (edges.length > 0 ? edges : [clauses.asSuccessor(symbols[0])]).map(asChild),
      head: [],
      outer: [],
    };
    for (const part of outer.map((literal) => this.lift(literal, slot))) {
      draft.body.push(...part.body);
      draft.head.push(...part.head);
      draft.outer.push(...part.outer);
    }
    const key = [draft.body, draft.head, draft.outer].map((part) => part.toSorted().join()).join(" ");
    if (!this.lemmas.has(key)) clauses.commit(draft);
    this.lemmas.add(key);
  }

  /** An outer literal of a child, as a clause of its parent with that one literal. */
  private lift(literal: Outer, slot: Id): Draft {
    const { predicate, terms } = this.clauses.outer.all[literal >> 1];
    const owner = terms.includes(SELF) ? slot : SELF;
    const known = this.liftings.get(owner) ?? new Map<Outer, Draft>();
    this.liftings.set(owner, known);
    let draft = known.get(literal);
    if (!draft) {
      draft = { body: [], head: [], outer: [] };
      const lifted = terms.map((term) => (term === PARENT ? SELF : term === SELF ? slot : term));
      this.clauses.say(draft, predicate, lifted, !isNegative(literal));
      known.set(literal, draft);
    }
    return draft;
  }
}
