import { InputError, type Place } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import { enforce } from "../limits.ts";
import type { Axiom, ClassExpression, Iri } from "../model.ts";
import { excerpt, expandName, type Prefixes, plainLiteral, resolveIri, typedLiteral } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import type { Parts } from "../structure/parts.ts";
import { axiom, partsOf, readMember } from "../structure/read-axioms.ts";
import { classExpression } from "../structure/read-expressions.ts";
import { isBlank } from "../vocabulary.ts";
import { Lexer, type TokenKind } from "./lexer.ts";

interface Token {
  readonly kind: TokenKind;
  readonly text: string;
  readonly place: Place;
}

/** Takes one token each time it is resumed, so parsing can pause between chunks. */
type Parsing<T> = Generator<void, T, Token>;

interface Scope {
  readonly prefixes: Prefixes;
  iri(reference: string, place: Place): Iri;
  blank(label: string): string;
}

class Parser {
  private token: Token = { kind: "end", text: "", place: {} };

  constructor(private readonly scope: Scope) {}

  /** A text that holds one form and nothing else. */
  *single(): Parsing<Form> {
    this.token = yield;
    const form = yield* this.form(0);
    this.require("end", "the end of the text");
    return form;
  }

  *ontology(document: Document, prefixes: Record<string, string>): Parsing<void> {
    this.token = yield;
    while (this.token.text === "Prefix") {
      this.token = yield;
      yield* this.take("(");
      if (this.token.text.indexOf(":") !== this.token.text.length - 1) this.fail('a prefix name that ends in ":"');
      const prefix = (yield* this.take("word", "a prefix name")).text.slice(0, -1);
      yield* this.take("=");
      prefixes[prefix] = this.iri(yield* this.take("iri", "an IRI in angle brackets"));
      document.prefix(prefix, prefixes[prefix]);
      yield* this.take(")");
    }
    if (this.token.text !== "Ontology") this.fail("Prefix(…) or Ontology(…)");
    this.token = yield;
    const opening = yield* this.take("(");
    // Only the first two members may be IRIs: those of the ontology and of its version.
    for (let names = 2; this.continues("Ontology", opening); names--) {
      const form = yield* this.form(0);
      if (form.kind === "iri" && names > 0) document.header.ontology(form.iri);
      else {
        readMember(form, document);
        names = 0;
      }
    }
    this.token = yield;
    this.require("end", "the end of the file after the bracket that closes Ontology(…)");
  }

  private *form(depth: number): Parsing<Form> {
    const first = this.token;
    const { line } = first.place;
    if (first.kind === "(") return yield* this.group("", first, depth);
    if (first.kind !== "iri" && first.kind !== "word" && first.kind !== "string") this.fail("a name or a literal");
    this.token = yield;
    if (first.kind === "string") return yield* this.literal(first);
    if (first.kind === "word") {
      if (/^\d+$/.test(first.text)) return { kind: "number", value: Number(first.text), line };
      if (isBlank(first.text)) return { kind: "blank", label: this.scope.blank(first.text), line };
      if (!first.text.includes(":") && this.token.kind === "(") return yield* this.group(first.text, first, depth);
    }
    return { kind: "iri", iri: this.iri(first), line };
  }

  private *group(name: string, opening: Token, depth: number): Parsing<Form> {
    enforce("nesting", depth, opening.place);
    this.token = yield;
    const parts: Form[] = [];
    while (this.continues(name, opening)) parts.push(yield* this.form(depth + 1));
    this.token = yield;
    return { kind: "group", name, parts, line: opening.place.line };
  }

  private *literal({ text, place: { line } }: Token): Parsing<Form> {
    if (this.token.kind !== "^^") {
      const language = this.token.kind === "language" ? (yield* this.take("language")).text : undefined;
      return { kind: "literal", literal: plainLiteral(text, language), line };
    }
    this.token = yield;
    const datatype = yield* this.take(this.token.kind === "iri" ? "iri" : "word", "a datatype");
    return { kind: "literal", literal: typedLiteral(text, this.iri(datatype)), line };
  }

  private iri({ kind, text, place }: Token): Iri {
    if (kind === "iri") return this.scope.iri(text, place);
    if (text.includes(":")) return expandName(text, this.scope.prefixes, place);
    throw new InputError(`${excerpt(text)} is neither a prefixed name nor followed by "("`, place);
  }

  private continues(name: string, opening: Token): boolean {
    if (this.token.kind === "end") throw new InputError(`the bracket of ${name}( is never closed`, opening.place);
    return this.token.kind !== ")";
  }

  private *take(kind: TokenKind, expected: string = `"${kind}"`): Parsing<Token> {
    this.require(kind, expected);
    const taken = this.token;
    this.token = yield;
    return taken;
  }

  private require(kind: TokenKind, expected: string): void {
    if (this.token.kind !== kind) this.fail(expected);
  }

  private fail(expected: string): never {
    const found = this.token.kind === "end" ? "the end of the text" : excerpt(this.token.text);
    throw new InputError(`expected ${expected}, found ${found}`, this.token.place);
  }
}

function feed<T>(parsing: Parsing<T>, file?: string, done?: (result: T) => void): Lexer {
  parsing.next();
  const lexer: Lexer = new Lexer(file, (kind, text) => {
    const step = parsing.next({ kind, text, place: lexer.place });
    if (step.done) done?.(step.value);
  });
  return lexer;
}

export async function readFunctional(text: AsyncIterable<string>, document: Document): Promise<void> {
  const prefixes: Record<string, string> = Object.create(null);
  const parser = new Parser({
    prefixes,
    iri: (reference, place) => resolveIri(reference, document.base, place),
    blank: (label) => document.blanks.labelled(label.slice(2)),
  });
  const lexer = feed(parser.ontology(document, prefixes), document.file);
  for await (const chunk of text) lexer.write(chunk);
  lexer.end();
}

/** Outside a document, IRIs and blank node labels are kept as written. */
function parseSingle(text: string, prefixes: Prefixes): Parts {
  const forms: Form[] = [];
  const parser = new Parser({ prefixes, iri: (reference) => reference, blank: (label) => label });
  const lexer = feed(parser.single(), undefined, (form) => forms.push(form));
  lexer.write(text);
  lexer.end();
  return partsOf(forms);
}

export function parseFunctionalAxiom(text: string, prefixes: Prefixes = {}): Axiom {
  return axiom(parseSingle(text, prefixes));
}

export function parseFunctionalClass(text: string, prefixes: Prefixes = {}): ClassExpression {
  return classExpression(parseSingle(text, prefixes));
}
