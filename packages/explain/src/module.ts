import { isReserved, type Ontology } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import { type Axiom, type SchemaAxiom, signatureOf } from "@tyto/owl";
import { holdsVacuously } from "./locality.ts";

const indexes = new WeakMap<Ontology, Modules>();

/**
 * The ⊥-locality modules of some axioms. Each axiom outside the module of some names holds once all names outside the
 * module are read as empty, so every minimal proof of a claim over those names lies within it.
 */
export class Modules {
  /** The axioms that are in every module. */
  private readonly universal: SchemaAxiom[] = [];
  /** The others, under each name that can bring them in. */
  private readonly byName = new Map<string, SchemaAxiom[]>();

  constructor(
    readonly axioms: readonly SchemaAxiom[],
    limits?: Limits,
  ) {
    for (const axiom of axioms) {
      limits?.checkpoint();
      if (!holdsVacuously(axiom, (iri) => !isReserved(iri))) {
        this.universal.push(axiom);
        continue;
      }
      for (const name of triggersOf(axiom)) {
        const under = this.byName.get(name);
        if (under) under.push(axiom);
        else this.byName.set(name, [axiom]);
      }
    }
  }

  static async of(ontology: Ontology, limits: Limits): Promise<Modules> {
    const index = indexes.get(ontology) ?? new Modules(await ontology.schemaAxioms(), limits);
    indexes.set(ontology, index);
    return index;
  }

  /** The module, nearest axioms first, as if those that are `excluded` were not there. */
  over(names: Iterable<string>, excluded?: ReadonlySet<unknown>): SchemaAxiom[] {
    const known = new Set(names);
    const isUnused = (iri: string): boolean => !known.has(iri) && !isReserved(iri);
    const module = new Set<SchemaAxiom>();
    const waiting = [...known];
    const add = (axiom: SchemaAxiom): void => {
      if (module.has(axiom) || excluded?.has(axiom) || holdsVacuously(axiom, isUnused)) return;
      module.add(axiom);
      for (const name of namesIn(axiom)) if (!known.has(name) && known.add(name)) waiting.push(name);
    };
    const follow = (): void => {
      for (const name of waiting) for (const axiom of this.byName.get(name) ?? []) add(axiom);
      waiting.length = 0;
    };
    follow();
    for (const axiom of this.universal) add(axiom);
    follow();
    return [...module];
  }
}

/** Most axioms of a large ontology are about one named class, and bear on nothing until that class does. */
function triggersOf(axiom: SchemaAxiom): readonly string[] {
  if (axiom.kind !== "subClassOf" || axiom.sub.kind !== "class") return namesIn(axiom);
  return axiom.sup.kind === "class" || axiom.sup.kind === "some" ? [axiom.sub.iri] : namesIn(axiom);
}

const signatures = new WeakMap<Axiom, readonly string[]>();

export function namesIn(axiom: Axiom): readonly string[] {
  const names = signatures.get(axiom) ?? Object.values(signatureOf([axiom])).flatMap((each) => [...each]);
  signatures.set(axiom, names);
  return names;
}
