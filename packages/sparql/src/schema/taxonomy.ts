import { HU } from "@tyto/dlp";
import { type Hierarchy, hierarchyOf } from "@tyto/hierarchy";
import { atom, type Theory } from "@tyto/knowledge";
import { NOTHING, type SchemaAxiom, THING } from "@tyto/owl";
import { Memory } from "./memory.ts";
import type { Schema } from "./schema.ts";
import { Suppositions } from "./suppositions.ts";

const plain = new Memory<Taxonomy>(1);
const extended = new Memory<Taxonomy>(4);

/** The class hierarchy as `rdfs:subClassOf` has it: reflexive, and from `owl:Nothing` to `owl:Thing`. */
export class Taxonomy {
  private readonly unsatisfiable: readonly string[];
  private below: Map<string, string[]> | undefined;

  private constructor(
    private readonly classes: readonly string[],
    private readonly hierarchy: Hierarchy,
    /** The classes that hold everything, but for `owl:Thing`. */
    private readonly universal: ReadonlySet<string>,
  ) {
    this.unsatisfiable = [NOTHING, ...classes.filter((iri) => !hierarchy.has(iri))];
  }

  /** Of the named classes, and of helper classes with their axioms. */
  static of(schema: Schema, helpers: readonly string[] = [], axioms: readonly SchemaAxiom[] = []): Promise<Taxonomy> {
    const { reasoner, limits } = schema;
    return (helpers.length > 0 ? extended : plain).recall(schema, axioms, async () => {
      const theory = await schema.extend(axioms);
      const hierarchy = hierarchyOf(reasoner, limits, helpers.length > 0 ? { theory, helpers } : undefined);
      const classes = [...reasoner.vocabulary.classes, ...helpers];
      return new Taxonomy(classes, hierarchy, universalAmong(classes, hierarchy, schema, theory));
    });
  }

  contains(sup: string, sub: string): boolean {
    return sub === sup || sup === THING || (this.strictlyAbove(sub)?.has(sup) ?? true);
  }

  superclasses(iri: string): string[] {
    const above = this.strictlyAbove(iri);
    if (!above) return [THING, NOTHING, ...this.classes];
    return iri === THING ? [THING, ...above] : [iri, THING, ...above];
  }

  subclasses(iri: string): string[] {
    if (iri === THING || this.universal.has(iri)) return [THING, NOTHING, ...this.classes];
    if (!this.below) {
      this.below = new Map(this.classes.filter((each) => this.hierarchy.has(each)).map((each) => [each, [each]]));
      for (const sub of this.below.keys())
        for (const sup of this.hierarchy.get(sub) ?? []) this.below.get(sup)?.push(sub);
    }
    return [...(this.below.get(iri) ?? []), ...this.unsatisfiable];
  }

  /** The other classes that it lies in, but for `owl:Thing`. Nothing, if it is unsatisfiable. */
  strictlyAbove(iri: string): ReadonlySet<string> | undefined {
    return iri === THING ? this.universal : this.hierarchy.get(iri);
  }
}

/** Only a class that lies above all the others can hold everything, and there seldom is one. */
function universalAmong(classes: readonly string[], hierarchy: Hierarchy, schema: Schema, theory: Theory): Set<string> {
  const satisfiable = classes.filter((iri) => hierarchy.has(iri));
  const candidates = satisfiable
    .slice(0, 1)
    .flatMap((first) => [first, ...(hierarchy.get(first) ?? [])])
    .filter((sup) => satisfiable.every((sub) => sub === sup || hierarchy.get(sub)?.has(sup)));
  if (candidates.length === 0) return new Set();
  const anything = new Suppositions(schema, theory, [[THING, (a) => [[HU, a]]]]);
  return new Set(candidates.filter((iri) => anything.entailing((a) => [atom(iri, a)]).length > 0));
}
