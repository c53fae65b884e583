/** "OBO Flat File Format 1.4 Syntax and Semantics", section 5.0. */
import { InputError } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import { Header } from "../documents/header.ts";
import { readFunctional } from "../functional/document.ts";
import type { Iri } from "../model.ts";
import { plainLiteral, resolveIri } from "../spelling.ts";
import { annotation, propertyOf } from "./annotations.ts";
import type { Clause } from "./clause.ts";
import { isUrl, OBO, OBO_IN_OWL } from "./identifiers.ts";
import type { Translation } from "./translation.ts";

const READ_ELSEWHERE = new Set(["ontology", "data-version", "idspace", "owl-axioms"]);
const PREDECLARED = `Prefix(:=<${OBO}>) Prefix(oboInOwl:=<${OBO_IN_OWL}>) Prefix(dc:=<http://purl.org/dc/elements/1.1/>)`;

export function textOf(clauses: readonly Clause[], wanted: string): string | undefined {
  return clauses.find(({ tag }) => tag === wanted)?.text().text;
}

export function readHeader(clauses: readonly Clause[], to: Translation): void {
  const { document } = to;
  nameOntology(textOf(clauses, "ontology"), textOf(clauses, "data-version"), to);
  for (const clause of clauses.filter(({ tag }) => tag === "idspace")) {
    const [prefix, namespace] = clause.parts(2, 3, "a prefix and an IRI").words;
    to.ids.idSpaces.set(prefix, resolveIri(namespace, document.base, clause.place));
  }
  for (const clause of clauses.filter(({ tag }) => !READ_ELSEWHERE.has(tag))) {
    if (clause.tag === "import") document.header.imported.add(importIn(clause, document));
    else if (clause.tag === "subsetdef" || clause.tag === "synonymtypedef") define(clause, to);
    else if (document.keepsAnnotations)
      to.afterTypedefs.push(() => document.header.annotations.push(to.annotations.of(clause)));
  }
  const macro = clauses.find(({ tag }) => tag.startsWith("treat-xrefs-as-"));
  if (macro)
    document.warn(
      `${document.file}:${macro.line}: ${macro.tag} is not expanded; for its axioms, give the bridge ontology too`,
    );
}

function nameOntology(id: string | undefined, version: string | undefined, { document, ids }: Translation): void {
  if (!id) return;
  if (isUrl(id)) {
    ids.namespace = `${id.replace(/#$/, "")}#`;
    document.header.ontology(id);
    return;
  }
  const name = encodeURI(id.replace(/\.(owl|obo)$/, ""));
  ids.namespace = `${OBO}${name}#`;
  // An import may ask for either form of the ontology.
  for (const extension of ["owl", "obo"]) document.header.ontology(`${OBO}${name}.${extension}`);
  if (version) document.header.version(isUrl(version) ? version : `${OBO}${name}/${encodeURI(version)}/${name}.owl`);
}

function importIn(clause: Clause, { base }: Document): Iri {
  const { text } = clause.text();
  return isUrl(text) || /\.(obo|owl)(\.gz)?$/.test(text) ? resolveIri(text, base, clause.place) : `${OBO}${text}.owl`;
}

/** A subset or a type of synonym is an annotation property. */
function define(clause: Clause, to: Translation): void {
  const { words, qualifiers } = clause.parts(1, Number.POSITIVE_INFINITY, "a name and a description");
  const [id, description, scope] = words;
  const iri = to.ids.iri(id);
  const isSubset = clause.tag === "subsetdef";
  const sup = OBO_IN_OWL + (isSubset ? "SubsetProperty" : "SynonymTypeProperty");
  to.state({ kind: "declaration", entity: "annotationProperty", iri }, []);
  to.state({ kind: "subAnnotationPropertyOf", sub: iri, sup }, qualifiers);
  if (description) to.annotate(iri, annotation(propertyOf(isSubset ? "comment" : "name"), plainLiteral(description)));
  if (scope && !isSubset) to.annotate(iri, annotation(`${OBO_IN_OWL}hasScope`, propertyOf(scope)));
}

/** What OBO cannot say stands in the header in functional syntax: as a whole document, or as bare axioms. */
export async function readOwlAxioms(header: readonly Clause[], document: Document): Promise<void> {
  const clauses = header.filter(({ tag }) => tag === "owl-axioms");
  const texts = clauses.map((clause) => clause.wholeText());
  const isDocument = (text: string): boolean => /^\s*(Prefix|Ontology)\s*\(/.test(text);
  const bare = texts.filter((text) => !isDocument(text));
  async function* framed(text: string): AsyncGenerator<string> {
    yield `${PREDECLARED} ${text}`;
  }
  const inner: Document = { ...document, header: new Header(), prefix: () => {} };
  try {
    for (const text of [...texts.filter(isDocument), `Ontology(${bare.join("\n")}\n)`])
      await readFunctional(framed(text), inner);
  } catch (error) {
    throw error instanceof InputError ? new InputError(`in owl-axioms: ${error.reason}`, clauses[0].place) : error;
  }
  for (const iri of inner.header.imported) document.header.imported.add(iri);
  document.header.annotations.push(...inner.header.annotations);
}
