import type { Id } from "@tyto/dlp";
import { EQUAL, type Inner, isNegative, type Outer, SELF } from "../unfold/atoms.ts";
import type { Node, Unfolder, World } from "../unfold/unfolder.ts";

/** What holds of a *prototype*, an individual of which nothing is known but one class, unless it is a constant. */
export interface Finding {
  /** Its other classes; nothing if it cannot be. */
  readonly classes: Set<string> | undefined;
  /** The constants that it was taken not to be, where that had a bearing. */
  readonly constants: ReadonlySet<Id>;
  /** The models that show it to lack the other classes, as far as they rely on anything. */
  readonly witnesses: readonly Node[];
}

const NO_CONSTANTS: ReadonlySet<Id> = new Set();

/**
 * Finds a model of each prototype. What the model has without any choice follows, and what it lacks does not. Only for
 * the classes in between is there a second search, for a model without one of them; under Horn rules there are none.
 */
export class Prototypes {
  /** For each atom of a class that is asked about, its name. */
  private readonly names: (string | undefined)[] = [];

  constructor(
    private readonly unfolder: Unfolder,
    classes: readonly string[],
  ) {
    const { inner } = unfolder.clauses;
    const atoms = classes.map((name) => inner.ofClass(name));
    this.names = new Array(inner.all.length).fill(undefined);
    for (const [at, atom] of atoms.entries()) this.names[atom] = classes[at];
  }

  examine(name: string, world: World): Finding {
    const { inner, root } = this.unfolder.clauses;
    const own = inner.ofClass(name);
    let constants = NO_CONSTANTS;
    const witnesses: Node[] = [];
    const holds = (literal: Outer): boolean => {
      const constant = this.constantIn(literal);
      if (constant !== undefined && !constants.has(constant)) constants = new Set(constants).add(constant);
      return isNegative(literal);
    };
    const modelWithout = (denied: readonly Inner[]): Node["element"] | undefined => {
      const node = this.unfolder.unfold({ given: [root, own], denied, holds }, world);
      if (Array.isArray(node)) return undefined;
      if (node.relied.others.length + node.children.length > 0) witnesses.push(node);
      return node.element;
    };

    const first = modelWithout([]);
    if (!first) return { classes: undefined, constants, witnesses };
    const classes = new Set<string>();
    let undecided: Inner[] = [];
    for (const [at, atom] of first.atoms.entries()) {
      const other = this.names[atom];
      if (other === undefined || atom === own) continue;
      if (at < first.implied) classes.add(other);
      else undecided.push(atom);
    }
    for (let atom = undecided.pop(); atom !== undefined; atom = undecided.pop()) {
      const counter = modelWithout([atom]);
      const kept = new Set(counter?.atoms);
      if (counter) undecided = undecided.filter((other) => kept.has(other));
      else classes.add(this.names[atom] as string);
    }
    const isSettled = constants.size === 0 || this.followWhoeverItIs(own, classes, world);
    return { classes, constants: isSettled ? NO_CONSTANTS : constants, witnesses };
  }

  /** Whether the classes follow without any choice even if the prototype may be any constant. */
  private followWhoeverItIs(own: Inner, classes: ReadonlySet<string>, world: World): boolean {
    const { root } = this.unfolder.clauses;
    const holds = (literal: Outer): boolean => isNegative(literal) || this.constantIn(literal) !== undefined;
    const node = this.unfolder.unfold({ given: [root, own], denied: [], holds }, world);
    if (Array.isArray(node)) return false;
    const { atoms, implied } = node.element;
    return atoms.slice(0, implied).filter((atom) => classes.has(this.names[atom] as string)).length === classes.size;
  }

  /** The constant that a literal says the prototype is. */
  private constantIn(literal: Outer): Id | undefined {
    const { predicate, terms } = this.unfolder.clauses.outer.all[literal >> 1];
    return !isNegative(literal) && predicate === EQUAL && terms[0] === SELF ? terms[1] : undefined;
  }

  /** The literals about constants that some models rely on, at any depth. */
  reliedOnBy(witnesses: Iterable<Node>): Set<Outer> {
    const relied = new Set<Outer>();
    const nodes = new Set(witnesses);
    for (const { relied: own, children } of nodes) {
      for (const literal of own.others) if (this.unfolder.isGround(literal)) relied.add(literal);
      for (const child of children) nodes.add(child);
    }
    return relied;
  }
}
