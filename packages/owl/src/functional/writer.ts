import type { Axiom, ClassExpression, Iri } from "../model.ts";
import { type Prefixes, writeIri, writeLiteral } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import { axiomForm, classForm } from "../structure/to-form.ts";

const LOCAL_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_-]*$/u;
const PREFIX_NAME = /^(\p{L}[\p{L}\p{N}_-]*)?$/u;

function abbreviate(iri: Iri, prefixes: Prefixes): string {
  for (const prefix in prefixes) {
    if (!iri.startsWith(prefixes[prefix])) continue;
    const local = iri.slice(prefixes[prefix].length);
    if (LOCAL_NAME.test(local) && PREFIX_NAME.test(prefix)) return `${prefix}:${local}`;
  }
  return writeIri(iri);
}

function write(form: Form, prefixes: Prefixes): string {
  switch (form.kind) {
    case "group":
      return `${form.name}(${form.parts.map((part) => write(part, prefixes)).join(" ")})`;
    case "iri":
      return abbreviate(form.iri, prefixes);
    case "blank":
      return form.label;
    case "literal":
      return writeLiteral(form.literal, (iri) => abbreviate(iri, prefixes));
    case "number":
      return String(form.value);
  }
}

/** One line of functional syntax, which `parseFunctionalAxiom` reads back. */
export function toFunctional(axiom: Axiom, prefixes: Prefixes = {}): string {
  return write(axiomForm(axiom), prefixes);
}

export function classToFunctional(expression: ClassExpression, prefixes: Prefixes = {}): string {
  return write(classForm(expression), prefixes);
}
