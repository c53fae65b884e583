import { OWL, RDFS, XSD } from "@tyto/datatypes";
import type { Annotation, Iri } from "../model.ts";
import { detach, plainLiteral, typedLiteral } from "../spelling.ts";
import { type Clause, type Parts, type Qualifiers, type Xref, xrefsIn } from "./clause.ts";
import { type Identifiers, OBO, OBO_IN_OWL } from "./identifiers.ts";

const LABEL = `${RDFS}label`;
const XREF = `${OBO_IN_OWL}hasDbXref`;

/** Any other tag is a name in `oboInOwl`. */
const PROPERTIES: ReadonlyMap<string, Iri> = new Map([
  ["name", LABEL],
  ["comment", `${RDFS}comment`],
  ["remark", `${RDFS}comment`],
  ["is_obsolete", `${OWL}deprecated`],
  ["def", `${OBO}IAO_0000115`],
  ["expand_expression_to", `${OBO}IAO_0000424`],
  ["expand_assertion_to", `${OBO}IAO_0000425`],
  ["is_anti_symmetric", `${OBO}IAO_0000427`],
  ["replaced_by", `${OBO}IAO_0100001`],
  ...["xref", "xref_analog", "xref_unk", "xref_unknown"].map((tag) => [tag, XREF] as const),
  ...Object.entries({
    id: "id",
    "format-version": "hasOBOFormatVersion",
    namespace: "hasOBONamespace",
    alt_id: "hasAlternativeId",
    subset: "inSubset",
    use_term: "consider",
    EXACT: "hasExactSynonym",
    NARROW: "hasNarrowSynonym",
    BROAD: "hasBroadSynonym",
    RELATED: "hasRelatedSynonym",
  }).map(([tag, name]) => [tag, OBO_IN_OWL + name] as const),
]);

const SCOPE = /^(EXACT|NARROW|BROAD|RELATED)$/;
/** The qualifiers that change what a clause says, and do not annotate it. */
const LOGICAL = /^(cardinality|(min|max)Cardinality|gci_(relation|filler)|all_(some|only))$/;
const NONE: readonly Annotation[] = [];

export const propertyOf = (tag: string): Iri => PROPERTIES.get(tag) ?? OBO_IN_OWL + tag;

export function annotation(property: Iri, value: Annotation["value"], annotations = NONE): Annotation {
  return { property, value, annotations };
}

/** Reads the clauses that have no logical meaning. */
export class Annotations {
  /** @param isKept whether annotations of axioms and of annotations are wanted */
  constructor(
    private readonly ids: Identifiers,
    private readonly isKept: boolean,
  ) {}

  of(clause: Clause): Annotation {
    const { tag } = clause;
    if (tag === "synonym" || /^(exact|narrow|broad|related)_synonym$/.test(tag)) return this.synonym(clause);
    if (tag === "property_value") return this.propertyValue(clause);
    const property = propertyOf(tag);
    if (property === XREF) return this.xref(clause);
    if (tag === "def" || tag.startsWith("expand_")) {
      const { words, xrefList, qualifiers } = this.quotedParts(clause, 1);
      return annotation(property, plainLiteral(detach(words[0])), this.around(qualifiers, xrefList));
    }
    const { text, qualifiers } = clause.text();
    const isBoolean = /^(is_|builtin$)/.test(tag) && /^(true|false)$/.test(text);
    const literal = isBoolean ? typedLiteral(text, `${XSD}boolean`) : plainLiteral(text);
    return annotation(property, tag === "subset" ? this.ids.iri(text) : literal, this.around(qualifiers));
  }

  /** The annotations of whatever a clause says. */
  around(qualifiers: Qualifiers, xrefList = ""): readonly Annotation[] {
    if (!this.isKept) return NONE;
    const fromQualifier = ([name, value]: Qualifiers[number]): Annotation =>
      annotation(name.includes(":") ? this.ids.iri(name) : propertyOf(name), plainLiteral(value));
    return [
      ...xrefsIn(xrefList).map(xrefAnnotation),
      ...qualifiers.filter(([name]) => !LOGICAL.test(name)).map(fromQualifier),
    ];
  }

  private quotedParts(clause: Clause, most: number): Parts {
    const parts = clause.parts(1, Number.POSITIVE_INFINITY, "a text in double quotes");
    if (parts.firstQuoted !== 0 || parts.words.length > most)
      clause.fail("a text in double quotes, with inner quotes escaped");
    return parts;
  }

  private synonym(clause: Clause): Annotation {
    const { words, xrefList, qualifiers } = this.quotedParts(clause, 3);
    const [text, ...rest] = words;
    const byTag = clause.tag === "synonym" ? "RELATED" : clause.tag.split("_")[0].toUpperCase();
    const scope = SCOPE.test(rest[0]) ? rest.shift() : undefined;
    const types = this.isKept
      ? rest.map((type) => annotation(`${OBO_IN_OWL}hasSynonymType`, this.ids.iri(type)))
      : NONE;
    return annotation(propertyOf(scope ?? byTag), plainLiteral(detach(text)), [
      ...types,
      ...this.around(qualifiers, xrefList),
    ]);
  }

  private xref(clause: Clause): Annotation {
    const xref = clause.xref();
    const { value, annotations } = xrefAnnotation(xref);
    return annotation(XREF, value, [...annotations, ...this.around(xref.qualifiers)]);
  }

  private propertyValue(clause: Clause): Annotation {
    const { words, firstQuoted, qualifiers } = clause.parts(2, 3, "a relation, a value and perhaps a datatype");
    const [relation, written, datatype] = words;
    const literal = datatype ? typedLiteral(detach(written), this.ids.iri(datatype)) : plainLiteral(detach(written));
    const value = datatype || firstQuoted === 1 ? literal : this.ids.relation(written);
    return annotation(this.ids.relation(relation), value, this.around(qualifiers));
  }
}

function xrefAnnotation({ id, description }: Xref): Annotation {
  return annotation(XREF, plainLiteral(id), description ? [annotation(LABEL, plainLiteral(description))] : NONE);
}
