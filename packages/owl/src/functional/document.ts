import { InputError, type Place } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import type { Iri } from "../model.ts";
import { RecentNames } from "../recent-names.ts";
import { detach, expandName, resolveIri, unescapeText } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import { readMember } from "../structure/read-axioms.ts";
import { Forms, type Scope, unexpected } from "./forms.ts";
import { Lexer, type TokenHandler, type TokenKind } from "./lexer.ts";

type Token = readonly [kind: TokenKind, text: string];

class DocumentReader implements Scope, TokenHandler {
  readonly lexer: Lexer;
  private readonly prefixes: Record<string, string> = Object.create(null);
  private readonly forms: Forms = new Forms(this, (form) => this.member(form));
  private readonly fullNames = new RecentNames((written) =>
    resolveIri(unescapeText(written, this.place), this.document.base, this.place),
  );
  private readonly prefixedNames = new RecentNames((name) => expandName(name, this.prefixes, this.place));
  private readonly frame = this.readFrame();
  private isWithinOntology = false;
  private members = 0;

  constructor(private readonly document: Document) {
    this.lexer = new Lexer(document.file, this);
    this.frame.next();
  }

  get line(): number {
    return this.lexer.line;
  }

  get place(): Place {
    return this.lexer.place;
  }

  token(kind: TokenKind, text: string): void {
    if (!(this.isWithinOntology && this.forms.take(kind, text))) this.frame.next([kind, text]);
  }

  full(written: string): Iri {
    return this.fullNames.get(written);
  }

  prefixed(name: string): Iri {
    return this.prefixedNames.get(name);
  }

  blank(label: string): string {
    return detach(this.document.blanks.labelled(label.slice(2)));
  }

  /** Reads what stands around the members of the ontology. Each `yield` takes one token. */
  private *readFrame(): Generator<void, void, Token> {
    let token = yield;
    for (; token[1] === "Prefix"; token = yield) {
      this.expect(yield, "(");
      token = yield;
      if (!/^[^:]*:$/.test(token[1])) throw unexpected('a prefix name that ends in ":"', ...token, this.place);
      const prefix = detach(this.expect(token, "word", "a prefix name").slice(0, -1));
      this.expect(yield, "=");
      this.prefixes[prefix] = this.full(this.expect(yield, "iri", "an IRI in angle brackets"));
      this.document.prefix(prefix, this.prefixes[prefix]);
      this.expect(yield, ")");
    }
    if (token[1] !== "Ontology") throw unexpected("Prefix(…) or Ontology(…)", ...token, this.place);
    this.expect(yield, "(");
    const opening = this.place;
    this.isWithinOntology = true;
    token = yield;
    this.isWithinOntology = false;
    if (token[0] === "end") throw new InputError("the bracket of Ontology( is never closed", opening);
    this.expect(token, ")", "a name or a literal");
    this.expect(yield, "end", "the end of the file after the bracket that closes Ontology(…)");
  }

  private expect([kind, text]: Token, wanted: TokenKind, expected = `"${wanted}"`): string {
    if (kind !== wanted) throw unexpected(expected, kind, text, this.place);
    return text;
  }

  /** Only the first two members may be IRIs: those of the ontology and of its version. */
  private member(form: Form): void {
    if (form.kind === "iri" && ++this.members <= 2)
      this.document.header[this.members === 1 ? "ontology" : "version"](form.iri);
    else {
      this.members = 2;
      readMember(form, this.document);
    }
  }
}

export async function readFunctional(text: AsyncIterable<string>, document: Document): Promise<void> {
  const { lexer } = new DocumentReader(document);
  for await (const chunk of text) lexer.write(chunk);
  lexer.end();
}
