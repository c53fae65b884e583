import type { Document } from "../documents/document.ts";
import type { Annotation, Axiom, Iri, ObjectProperty } from "../model.ts";
import { resembles } from "../resemblance.ts";
import { Annotations } from "./annotations.ts";
import type { Clause, Qualifiers } from "./clause.ts";
import { Identifiers } from "./identifiers.ts";

/** The tags that carry logic in some kind of stanza. */
const LOGICAL_TAGS = `is_a relationship intersection_of union_of disjoint_from equivalent_to instance_of domain range
  inverse_of transitive_over holds_over_chain equivalent_to_chain is_transitive is_symmetric is_asymmetric is_reflexive
  is_functional is_inverse_functional`.split(/\s+/);

/** What the stanzas of one document share. */
export class Translation {
  readonly ids = new Identifiers();
  readonly annotations: Annotations;
  /** The relations that are annotation properties, and those that relate a term's instances to another term itself. */
  readonly metadata = new Set<Iri>();
  readonly classLevel = new Set<Iri>();
  /** Work that needs the `Typedef` stanzas, which come last. */
  readonly afterTypedefs: (() => void)[] = [];
  private readonly mayBeLogical = new Map<string, boolean>();

  constructor(readonly document: Document) {
    this.annotations = new Annotations(this.ids, document.keepsAnnotations);
  }

  property(id: string): ObjectProperty {
    return { iri: this.ids.relation(id), inverse: false };
  }

  state(axiom: Axiom, qualifiers: Qualifiers): void {
    this.document.axiom(axiom, this.annotations.around(qualifiers));
  }

  annotate(subject: Iri, { property, value, annotations }: Annotation): void {
    this.document.axiom({ kind: "annotationAssertion", property, subject, value }, annotations);
  }

  /** For a clause that its stanza gives no logical meaning. If its tag looks as if it should have one, it is a gap. */
  other(subject: Iri, clause: Clause): void {
    const { tag } = clause;
    if (!this.mayBeLogical.has(tag)) this.mayBeLogical.set(tag, resembles(tag.toLowerCase(), LOGICAL_TAGS));
    if (this.mayBeLogical.get(tag)) this.gap(clause, "this kind of stanza has no such tag");
    else if (tag === "property_value")
      this.afterTypedefs.push(() => this.annotate(subject, this.annotations.of(clause)));
    else this.annotate(subject, this.annotations.of(clause));
  }

  gap({ tag, value, file, line }: Clause, cause: string): void {
    this.document.gap("unmapped OBO clause", `${file}:${line}: ${tag}: ${value.slice(0, 80)}: ${cause}`, line);
  }
}
