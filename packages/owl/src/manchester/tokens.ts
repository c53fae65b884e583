import { InputError, type Place } from "@tyto/limits";
import { enforce } from "../limits.ts";
import { closingQuote, countLines, excerpt } from "../spelling.ts";

export interface Token {
  /** A name is an IRI in angle brackets, a prefixed or simple name, or a label in single quotes. */
  readonly kind: "name" | "keyword" | "symbol" | "string" | "number" | "language" | "end";
  /** As written. */
  readonly text: string;
  readonly line: number;
  readonly start: number;
}

const HEADINGS =
  "Prefix Ontology Import Class ObjectProperty DataProperty AnnotationProperty Datatype Individual Rule Annotations " +
  "SubClassOf EquivalentTo DisjointWith DisjointUnionOf HasKey Domain Range Characteristics SubPropertyOf InverseOf " +
  "SubPropertyChain Types Facts SameAs DifferentFrom EquivalentClasses DisjointClasses EquivalentProperties " +
  "DisjointProperties SameIndividual DifferentIndividuals";
export const RESTRICTIONS: readonly string[] = ["some", "only", "value", "Self", "min", "max", "exactly"];
const OPERATORS = new Set([...RESTRICTIONS, "and", "or", "not", "that", "inverse"]);

const BLANKS = /\s+|#[^\n]*/y;
const PATTERNS: readonly (readonly [Token["kind"], RegExp])[] = [
  // In `[<5,>2]` the brackets are facets.
  ["name", /<(?![=\d+-])[^\s<>"]*>/y],
  ["symbol", /[()[\]{},?]|\^\^?|->|[<>]=?/y],
  ["keyword", new RegExp(`(${HEADINGS.replaceAll(" ", "|")}):`, "y")],
  ["number", /[+-]?(\d+(\.\d+)?|\.\d+)([eE][+-]?\d+)?[fF]?(?![^\s()[\]{},^<>#])/y],
  ["number", /([+-]?(INF|Infinity)|NaN)[fF](?![^\s()[\]{},^<>#])/y],
  ["language", /@[a-zA-Z][a-zA-Z0-9-]*/y],
  ["name", /[^\s()[\]{},?^<>"'@#][^\s()[\]{},^<>"#]*/y],
];

/** Labels have apostrophes of their own, as in `'Alzheimer's disease'`. One that a letter, a digit or a dash follows closes none. */
function closingApostrophe(text: string, start: number): number {
  let end = closingQuote(text, start);
  while (end >= 0 && /[\p{L}\p{N}'-]/u.test(text[end + 1] ?? "")) end = closingQuote(text, end);
  return end;
}

/** A cursor over the tokens of Manchester syntax, which are cut as they are asked for. */
export class Tokens {
  private readonly ahead: Token[] = [];
  private at = 0;
  private line = 1;
  private depth = 0;

  constructor(
    private readonly text: string,
    private readonly file?: string,
    private readonly step?: () => void,
  ) {}

  get next(): Token {
    return this.peek(0);
  }

  /** An expression typed by itself has no place worth naming. */
  get place(): Place {
    return this.placeOf(this.next.line);
  }

  placeOf(line: number): Place {
    return this.file === undefined ? {} : { file: this.file, line };
  }

  peek(distance: number): Token {
    while (this.ahead.length <= distance) this.ahead.push(this.cut());
    return this.ahead[distance];
  }

  take(): Token {
    const token = this.next;
    this.ahead.shift();
    return token;
  }

  accept(text: string): boolean {
    if (this.next.text !== text) return false;
    this.take();
    return true;
  }

  expect(text: string): void {
    if (!this.accept(text)) this.fail(`"${text}"`);
  }

  separated<T>(read: () => T, ...separators: string[]): T[] {
    const items = [read()];
    while (separators.some((separator) => this.accept(separator))) items.push(read());
    return items;
  }

  nested<T>(read: () => T): T {
    enforce("nesting", ++this.depth, this.place);
    const result = read();
    this.depth--;
    return result;
  }

  fail(expected: string): never {
    const { kind, text, start } = this.next;
    const where = this.file === undefined ? ` at character ${start + 1}` : "";
    const found = kind === "end" ? "the end of the text" : excerpt(text) + where;
    throw new InputError(`expected ${expected}, found ${found}`, this.place);
  }

  private cut(): Token {
    const { text } = this;
    this.step?.();
    for (BLANKS.lastIndex = this.at; BLANKS.test(text); this.at = BLANKS.lastIndex) {
      this.line += countLines(text.slice(this.at, BLANKS.lastIndex));
    }
    const [start, line] = [this.at, this.line];
    const [kind, end] = this.extent(start);
    const written = text.slice(start, end);
    enforce("literal", written.length, this.placeOf(line));
    this.at = end;
    this.line += countLines(written);
    return { kind: OPERATORS.has(written) ? "keyword" : kind, text: written, line, start };
  }

  private extent(start: number): [Token["kind"], number] {
    const { text } = this;
    const first = text[start];
    if (first === undefined) return ["end", start];
    if (first === '"' || first === "'") {
      const end = (first === "'" ? closingApostrophe(text, start) : closingQuote(text, start)) + 1;
      if (end === 0) throw new InputError("a quote is never closed", this.placeOf(this.line));
      return [first === '"' ? "string" : "name", end];
    }
    for (const [kind, pattern] of PATTERNS) {
      pattern.lastIndex = start;
      if (pattern.test(text)) return [kind, pattern.lastIndex];
    }
    throw new InputError(`unexpected ${excerpt(first)}`, this.placeOf(this.line));
  }
}
