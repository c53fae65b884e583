import type { ObjectProperty, SchemaAxiom } from "@tyto/owl";
import { TOP_DATA_PROPERTY, TOP_OBJECT_PROPERTY } from "@tyto/owl";
import { inverse, type Role } from "../clause.ts";
import { MultiMap, reachable } from "../multimap.ts";
import type { Vocabulary } from "../vocabulary.ts";

/** `chain₁ ∘ … ∘ chainₙ ⊑ sup` */
export interface Inclusion {
  readonly chain: readonly Role[];
  readonly sup: Role;
  readonly origin: SchemaAxiom;
}

export function objectRole(vocabulary: Vocabulary, property: ObjectProperty): Role {
  return vocabulary.role(property.iri) + Number(property.inverse);
}

/** The role inclusions that an axiom amounts to, each as its chain followed by its super-role. */
function inclusionsIn(axiom: SchemaAxiom, vocabulary: Vocabulary): Role[][] {
  const object = (property: ObjectProperty): Role => objectRole(vocabulary, property);
  const data = (iri: string): Role => vocabulary.role(iri, true);
  const cycle = (roles: Role[]): Role[][] => roles.map((role, i) => [role, roles[(i + 1) % roles.length]]);
  switch (axiom.kind) {
    case "subObjectPropertyOf":
      return [[...axiom.chain, axiom.sup].map(object)];
    case "subDataPropertyOf":
      return [[axiom.sub, axiom.sup].map(data)];
    case "equivalentObjectProperties":
      return cycle(axiom.properties.map(object));
    case "equivalentDataProperties":
      return cycle(axiom.properties.map(data));
    case "inverseObjectProperties":
      return cycle([object(axiom.first), inverse(object(axiom.second))]);
    case "characteristic": {
      const role = object(axiom.property);
      if (axiom.characteristic === "symmetric") return [[role, inverse(role)]];
      return axiom.characteristic === "transitive" ? [[role, role, role]] : [];
    }
    default:
      return [];
  }
}

/** The role hierarchy and the chains, closed under inverses. */
export class RoleHierarchy {
  /** As the axioms state them, but for those into a top property, which say nothing. */
  readonly inclusions: Inclusion[] = [];
  /** Whether a path can leap from any element to any other, because an inclusion has the top property in its chain. */
  readonly hasLeaps: boolean;
  private readonly parents = new MultiMap<Role, Role>();
  private readonly ancestors = new Map<Role, ReadonlySet<Role>>();
  private readonly chains = new MultiMap<Role, Inclusion>();
  private readonly universal: ReadonlySet<Role>;

  constructor(
    axioms: readonly SchemaAxiom[],
    private readonly vocabulary: Vocabulary,
  ) {
    for (const origin of axioms) {
      for (const roles of inclusionsIn(origin, vocabulary)) {
        const sup = roles[roles.length - 1];
        if (!this.isTop(sup)) this.inclusions.push({ chain: roles.slice(0, -1), sup, origin });
      }
    }
    const both = this.inclusions.flatMap(({ chain, sup, origin }) => [
      { chain, sup, origin },
      { chain: chain.map(inverse).reverse(), sup: inverse(sup), origin },
    ]);
    for (const { chain, sup } of both) if (chain.length === 1) this.parents.add(chain[0], sup);
    for (const inclusion of both) {
      if (inclusion.chain.length > 1) for (const role of this.supers(inclusion.sup)) this.chains.add(role, inclusion);
    }
    const tops = both.flatMap(({ chain }) =>
      chain.filter((role) => this.isTop(role) && !vocabulary.property(role).data),
    );
    this.universal = reachable(tops, (sub) => this.parents.all(sub));
    this.hasLeaps = tops.length > 0;
  }

  /** The role and all above it. */
  supers(role: Role): ReadonlySet<Role> {
    let supers = this.ancestors.get(role);
    if (!supers) {
      supers = reachable([role], (sub) => this.parents.all(sub));
      this.ancestors.set(role, supers);
    }
    return supers;
  }

  implies(sub: Role, sup: Role): boolean {
    return sub === sup || this.supers(sub).has(sup);
  }

  equivalent(one: Role, other: Role): boolean {
    return this.implies(one, other) && this.implies(other, one);
  }

  /** The chains that imply the role. */
  chainsUnder(role: Role): readonly Inclusion[] {
    return this.chains.all(role);
  }

  isTop(role: Role): boolean {
    const { name } = this.vocabulary.property(role);
    return name === TOP_OBJECT_PROPERTY || name === TOP_DATA_PROPERTY;
  }

  /** Whether it is the top object property, or above it. */
  isUniversal(role: Role): boolean {
    return this.universal.has(role) || this.vocabulary.property(role).name === TOP_OBJECT_PROPERTY;
  }

  isSimple(role: Role): boolean {
    return !this.chains.has(role) && !this.isUniversal(role);
  }

  isTransitivity({ chain, sup }: Inclusion): boolean {
    return chain.length === 2 && chain.every((link) => this.equivalent(link, sup));
  }

  /** Whether every path that implies the role is made of edges of the role itself. */
  isOnlyTransitive(role: Role): boolean {
    return !this.isUniversal(role) && this.chainsUnder(role).every((inclusion) => this.isTransitivity(inclusion));
  }

  /** Whether the paths that imply the role are just all those made of its own edges. */
  isClosureOfEdges(role: Role): boolean {
    return this.isOnlyTransitive(role) && this.chainsUnder(role).some(({ sup }) => sup === role);
  }

  /** The roles, each in its forward direction, that a chain or the top property is stated to imply. */
  composed(): Set<Role> {
    const stated = this.inclusions.filter(({ chain, sup }) => chain.length > 1 || this.isUniversal(sup));
    return new Set(stated.map(({ sup }) => sup & ~1));
  }
}
