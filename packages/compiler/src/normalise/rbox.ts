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
      return axiom.sup.iri === TOP_OBJECT_PROPERTY ? [] : [[...axiom.chain, axiom.sup].map(object)];
    case "subDataPropertyOf":
      return axiom.sup === TOP_DATA_PROPERTY ? [] : [[axiom.sub, axiom.sup].map(data)];
    case "equivalentObjectProperties":
      return cycle(axiom.properties.map(object));
    case "equivalentDataProperties":
      return cycle(axiom.properties.map(data));
    case "inverseObjectProperties":
      return cycle([object(axiom.first), inverse(object(axiom.second))]);
    case "characteristic": {
      if (axiom.property.iri === TOP_OBJECT_PROPERTY) return [];
      const role = object(axiom.property);
      if (axiom.characteristic === "symmetric") return [[role, inverse(role)]];
      return axiom.characteristic === "transitive" ? [[role, role, role]] : [];
    }
    default:
      return [];
  }
}

/** The role hierarchy and the chains, closed under inverses. */
export class RBox {
  /** As the axioms state them. */
  readonly inclusions: readonly Inclusion[];
  private readonly parents = new MultiMap<Role, Role>();
  private readonly chains: Inclusion[] = [];
  private readonly ancestors = new Map<Role, ReadonlySet<Role>>();

  constructor(axioms: readonly SchemaAxiom[], vocabulary: Vocabulary) {
    this.inclusions = axioms.flatMap((origin) =>
      inclusionsIn(origin, vocabulary).map((roles) => ({
        chain: roles.slice(0, -1),
        sup: roles[roles.length - 1],
        origin,
      })),
    );
    for (const { chain, sup, origin } of this.inclusions) {
      if (chain.length === 1) {
        this.parents.add(chain[0], sup);
        this.parents.add(inverse(chain[0]), inverse(sup));
      } else {
        this.chains.push({ chain, sup, origin }, { chain: chain.map(inverse).reverse(), sup: inverse(sup), origin });
      }
    }
  }

  /** The role and all above it. */
  supers(role: Role): ReadonlySet<Role> {
    const supers = this.ancestors.get(role) ?? reachable([role], (sub) => this.parents.all(sub));
    this.ancestors.set(role, supers);
    return supers;
  }

  implies(sub: Role, sup: Role): boolean {
    return this.supers(sub).has(sup);
  }

  equivalent(one: Role, other: Role): boolean {
    return this.implies(one, other) && this.implies(other, one);
  }

  /** The chains that imply the role. */
  chainsUnder(role: Role): Inclusion[] {
    return this.chains.filter(({ sup }) => this.implies(sup, role));
  }

  isSimple(role: Role): boolean {
    return this.chainsUnder(role).length === 0;
  }

  isTransitivity({ chain, sup }: Inclusion): boolean {
    return chain.length === 2 && chain.every((link) => this.equivalent(link, sup));
  }

  /** Whether every path that implies the role is made of edges of the role itself. */
  isOnlyTransitive(role: Role): boolean {
    return this.chainsUnder(role).every((inclusion) => this.isTransitivity(inclusion));
  }
}
