import type { Place } from "@tyto/limits";
import type { Axiom, ClassExpression, Iri } from "../model.ts";
import { expandName, type Prefixes, unescapeText } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import type { Parts } from "../structure/parts.ts";
import { axiom, partsOf } from "../structure/read-axioms.ts";
import { classExpression } from "../structure/read-expressions.ts";
import { Forms, type Scope, unexpected } from "./forms.ts";
import { Lexer, type TokenHandler, type TokenKind } from "./lexer.ts";

/** Reads a text that holds one form and nothing else. IRIs and blank node labels are kept as written. */
class SingleForm implements Scope, TokenHandler {
  private readonly lexer: Lexer = new Lexer(undefined, this);
  private readonly found: Form[] = [];
  private readonly forms: Forms = new Forms(this, (form) => this.found.push(form));

  constructor(private readonly prefixes: Prefixes) {}

  get line(): number {
    return this.lexer.line;
  }

  get place(): Place {
    return this.lexer.place;
  }

  parse(text: string): Parts {
    this.lexer.end(text);
    return partsOf(this.found);
  }

  token(kind: TokenKind, text: string): void {
    if (this.found.length === 0 && this.forms.take(kind, text)) return;
    if (this.found.length === 0) throw unexpected("a name or a literal", kind, text, this.place);
    if (kind !== "end") throw unexpected("the end of the text", kind, text, this.place);
  }

  full(written: string): Iri {
    return unescapeText(written, this.place);
  }

  prefixed(name: string): Iri {
    return expandName(name, this.prefixes, this.place);
  }

  blank(label: string): string {
    return label;
  }
}

export function parseFunctionalAxiom(text: string, prefixes: Prefixes = {}): Axiom {
  return axiom(new SingleForm(prefixes).parse(text));
}

export function parseFunctionalClass(text: string, prefixes: Prefixes = {}): ClassExpression {
  return classExpression(new SingleForm(prefixes).parse(text));
}
