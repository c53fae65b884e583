import { InputError, type Place } from "@tyto/limits";
import { exceeds, limitError } from "../limits.ts";
import type { Iri } from "../model.ts";
import { detach, excerpt, plainLiteral, typedLiteral, unescapeText } from "../spelling.ts";
import type { Form } from "../structure/form.ts";
import { isBlank } from "../vocabulary.ts";
import type { TokenKind } from "./lexer.ts";

/** What names stand for, and where the text has got to. */
export interface Scope {
  readonly line: number;
  readonly place: Place;
  /** An IRI as it is written between angle brackets. */
  full(written: string): Iri;
  prefixed(name: string): Iri;
  blank(label: string): string;
}

interface OpenGroup {
  readonly kind: "group";
  readonly name: string;
  readonly parts: Form[];
  readonly line: number;
}

export function unexpected(expected: string, kind: TokenKind, text: string, place: Place): InputError {
  return new InputError(`expected ${expected}, found ${kind === "end" ? "the end of the text" : excerpt(text)}`, place);
}

/** Builds forms from tokens. Its stack is its own, so a form may pause between any two chunks of text. */
export class Forms {
  private readonly open: OpenGroup[] = [];
  /** A token whose meaning the next one decides: a word may name a group, and a string may have a tag. */
  private held: "keyword" | "string" | "^^" | undefined;
  private heldText = "";
  private heldLine = 0;

  constructor(
    private readonly scope: Scope,
    private readonly emit: (form: Form) => void,
  ) {}

  /** False if the token stands outside all forms, and starts none. */
  take(kind: TokenKind, text: string): boolean {
    if (this.held && this.completesHeld(kind, text)) return true;
    const { scope, open } = this;
    if (kind === "iri") this.add({ kind: "iri", iri: scope.full(text), line: scope.line });
    else if (kind === "word") this.word(text);
    else if (kind === "string") this.hold("string", detach(unescapeText(text, scope.place)));
    else if (kind === "(") this.begin("", scope.line);
    else if (open.length === 0) return false;
    else if (kind === ")") this.add(open.pop() as OpenGroup);
    else if (kind !== "end") throw unexpected("a name or a literal", kind, text, scope.place);
    else {
      const { name, line } = open[open.length - 1];
      throw new InputError(`the bracket of ${name}( is never closed`, { ...scope.place, line });
    }
    return true;
  }

  private word(text: string): void {
    const { scope } = this;
    const { line } = scope;
    if (!text.includes(":")) {
      if (/^\d+$/.test(text)) this.add({ kind: "number", value: Number(text), line });
      else this.hold("keyword", text);
    } else if (isBlank(text)) this.add({ kind: "blank", label: scope.blank(text), line });
    else this.add({ kind: "iri", iri: scope.prefixed(text), line });
  }

  private hold(what: "keyword" | "string", text: string): void {
    this.held = what;
    this.heldText = text;
    this.heldLine = this.scope.line;
  }

  private completesHeld(kind: TokenKind, text: string): boolean {
    const { held, heldText, heldLine: line, scope } = this;
    this.held = undefined;
    if (held === "keyword") {
      if (kind === "(") this.begin(heldText, line);
      else
        throw new InputError(`${excerpt(heldText)} is neither a prefixed name nor followed by "("`, {
          ...scope.place,
          line,
        });
    } else if (held === "^^") {
      if (kind !== "iri" && !(kind === "word" && text.includes(":")))
        throw unexpected("a datatype", kind, text, scope.place);
      const datatype = kind === "iri" ? scope.full(text) : scope.prefixed(text);
      this.add({ kind: "literal", literal: typedLiteral(heldText, datatype), line });
    } else if (kind === "^^") this.held = "^^";
    else {
      this.add({ kind: "literal", literal: plainLiteral(heldText, kind === "language" ? text : undefined), line });
      return kind === "language";
    }
    return true;
  }

  private begin(name: string, line: number): void {
    if (exceeds("nesting", this.open.length)) throw limitError("nesting", this.scope.place);
    this.open.push({ kind: "group", name, parts: [], line });
  }

  private add(form: Form): void {
    const { open } = this;
    if (open.length > 0) open[open.length - 1].parts.push(form);
    else this.emit(form);
  }
}
