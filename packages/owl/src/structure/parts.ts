import type { Literal } from "@tyto/datatypes";
import { InputError, type Place } from "@tyto/limits";
import { enforce } from "../limits.ts";
import type { EntityKind, Individual, Iri } from "../model.ts";
import { excerpt } from "../spelling.ts";
import { ENTITY_NAMES, type Form, type Group } from "./form.ts";

/** For each name that a group may have, how to read its parts. */
export type Readers<T> = Readonly<Record<string, (parts: Parts) => T>>;

function describe(form: Form | undefined): string {
  switch (form?.kind) {
    case undefined:
      return "nothing more";
    case "group":
      return `${form.name}(…)`;
    case "iri":
      return `${form.entity ? `the ${ENTITY_NAMES[form.entity]} ` : ""}<${form.iri}>`;
    case "blank":
      return "an anonymous individual";
    case "literal":
      return `the literal ${excerpt(form.literal.lexical)}`;
    case "number":
      return `the number ${form.value}`;
  }
}

export function isAnnotation(form: Form): form is Group & { readonly name: "Annotation" } {
  return form.kind === "group" && form.name === "Annotation";
}

/** Throws if a misplaced bracket has put an axiom or an expression inside the annotation. */
function isSoundAnnotation(form: Form, file: string | undefined): boolean {
  if (!isAnnotation(form)) return false;
  const stray = form.parts.find((part) => part.kind === "group" && !isSoundAnnotation(part, file));
  if (stray) throw new InputError(`an annotation cannot hold ${describe(stray)}`, { file, line: stray.line });
  return true;
}

/** A cursor over the parts of one group. Annotations carry no meaning and are passed over. */
export class Parts {
  private readonly forms: readonly Form[];
  private at = 0;

  constructor(
    private readonly owner: Group,
    private readonly file?: string,
  ) {
    this.forms = owner.parts.some(isAnnotation)
      ? owner.parts.filter((part) => !isSoundAnnotation(part, file))
      : owner.parts;
  }

  get next(): Form | undefined {
    return this.forms[this.at];
  }

  get remaining(): number {
    return this.forms.length - this.at;
  }

  get place(): Place {
    return { file: this.file, line: this.next?.line ?? this.owner.line };
  }

  fail(expected: string): never {
    const within = this.owner.name && ` in ${this.owner.name}`;
    throw new InputError(`expected ${expected}${within}, found ${describe(this.next)}`, this.place);
  }

  /** Reads the next part, which must be a group of one of the given names, to its end. */
  group<T>(expected: string, readers: Readers<T>): T {
    const form = this.next;
    if (form?.kind !== "group" || !Object.hasOwn(readers, form.name)) this.fail(expected);
    this.at++;
    const parts = new Parts(form, this.file);
    const result = readers[form.name](parts);
    if (parts.remaining > 0) parts.fail("no further argument");
    return result;
  }

  iri(entity?: EntityKind): Iri {
    const form = this.next;
    if (form?.kind !== "iri" || (entity && form.entity && form.entity !== entity)) {
      this.fail(entity ? `the IRI of ${/^[ao]/.test(entity) ? "an" : "a"} ${ENTITY_NAMES[entity]}` : "an IRI");
    }
    this.at++;
    return form.iri;
  }

  individual(): Individual {
    const form = this.next;
    if (form?.kind !== "blank") return this.iri("individual");
    this.at++;
    return form.label;
  }

  literal(): Literal {
    const form = this.next;
    if (form?.kind !== "literal") this.fail("a literal");
    this.at++;
    return form.literal;
  }

  count(): number {
    const form = this.next;
    if (form?.kind !== "number") this.fail("a non-negative integer");
    enforce("cardinality", form.value, this.place);
    this.at++;
    return form.value;
  }

  zeroOrMore<T>(read: (parts: Parts) => T): T[] {
    const results: T[] = [];
    while (this.remaining > 0) results.push(read(this));
    return results;
  }

  oneOrMore<T>(read: (parts: Parts) => T): T[] {
    return [read(this), ...this.zeroOrMore(read)];
  }
}
