import { abbreviator, writeForm } from "../functional/writer.ts";
import { type Prefixes, writeIri } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import { annotationForm, axiomForm } from "../structure/to-form.ts";
import type { Ontology } from "../whole/ontology.ts";

/** The standard has only two escapes. A carriage return takes a third, or it would be read as a line feed. */
function escaped(text: string): string {
  return text.replace(/["\\]/g, "\\$&").replaceAll("\r", "\\r");
}

export function* writeFunctional(
  ontology: Ontology,
  prefixes: Prefixes,
  warn: (message: string) => void,
): Generator<string> {
  const { iri, versionIri, imports, annotations, axioms, triples } = ontology;
  const name = abbreviator(prefixes);
  const line = (form: Form): string => `${writeForm(form, name, escaped)}\n`;
  for (const [prefix, namespace] of Object.entries(prefixes)) yield `Prefix(${prefix}:=${writeIri(namespace)})\n`;
  yield `\nOntology(${(iri ? [iri, ...(versionIri ? [versionIri] : [])] : []).map(writeIri).join(" ")}\n`;
  for (const imported of imports) yield `Import(${writeIri(imported)})\n`;
  for (const annotation of annotations) yield line(annotationForm(annotation));
  yield "\n";
  for (const axiom of axioms) {
    const form = axiomForm(axiom);
    yield line(
      axiom.annotations ? { ...form, parts: [...axiom.annotations.map(annotationForm), ...form.parts] } : form,
    );
  }
  yield ")\n";
  if (triples.length > 0) {
    warn(
      `${triples.length} triples map to no OWL axiom and are left out, first of <${triples[0][0]}>; Turtle and RDF/XML keep them`,
    );
  }
}
