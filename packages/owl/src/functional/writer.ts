import type { Axiom, ClassExpression, Iri } from "../model.ts";
import { detach, type Prefixes, writeIri, writeLiteral } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import { axiomForm, classForm } from "../structure/to-form.ts";

/** The letters that Turtle, XML and functional syntax all allow in a name. */
export const LETTERS =
  "A-Za-z\u00c0-\u00d6\u00d8-\u00f6\u00f8-\u02ff\u0370-\u037d\u037f-\u167f\u1681-\u1fff\u3041-\ud7a3";
const LOCAL_NAME = new RegExp(`^[${LETTERS}0-9_][${LETTERS}0-9_-]*$`);
export const PREFIX_NAME = new RegExp(`^([${LETTERS}][${LETTERS}0-9_-]*)?$`);

/** A prefixed name that Turtle and functional syntax both take, or else the full IRI. */
export function abbreviate(iri: Iri, prefixes: Prefixes): string {
  for (const prefix in prefixes) {
    if (!iri.startsWith(prefixes[prefix])) continue;
    const local = iri.slice(prefixes[prefix].length);
    if (LOCAL_NAME.test(local) && PREFIX_NAME.test(prefix)) return `${prefix}:${local}`;
  }
  return writeIri(iri);
}

/** `abbreviate`, for a text that has each name many times. */
export function abbreviator(prefixes: Prefixes): (iri: Iri) => string {
  const names = new Map<Iri, string>();
  return (iri) => {
    let name = names.get(iri);
    if (name === undefined) {
      name = abbreviate(iri, prefixes);
      names.set(iri, name);
    }
    return name;
  };
}

export function writeForm(form: Form, name: (iri: Iri) => string, escaped?: (text: string) => string): string {
  switch (form.kind) {
    case "group": {
      const { parts } = form;
      let text = `${form.name}(`;
      for (let at = 0; at < parts.length; at++) text += (at > 0 ? " " : "") + writeForm(parts[at], name, escaped);
      return `${text})`;
    }
    case "iri":
      return name(form.iri);
    case "blank":
      return form.label;
    case "literal":
      return writeLiteral(form.literal, name, escaped);
    case "number":
      return String(form.value);
  }
}

/** One line of functional syntax, which `parseFunctionalAxiom` reads back. */
export function toFunctional(axiom: Axiom, prefixes: Prefixes = {}): string {
  return writeForm(axiomForm(axiom), (iri) => abbreviate(iri, prefixes));
}

/** `toFunctional`, for many axioms. */
export function functionalWriter(prefixes: Prefixes): (axiom: Axiom) => string {
  const name = abbreviator(prefixes);
  // Until it is copied, a concatenation is a tree of its pieces, and several times as large.
  return (axiom) => detach(writeForm(axiomForm(axiom), name));
}

export function classToFunctional(expression: ClassExpression, prefixes: Prefixes = {}): string {
  return writeForm(classForm(expression), (iri) => abbreviate(iri, prefixes));
}
