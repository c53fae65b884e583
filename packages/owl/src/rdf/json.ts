import { InputError, type Place } from "@tyto/limits";
import { exceeds, limitError } from "../limits.ts";
import { closingQuote, excerpt } from "../spelling.ts";
import { Unread } from "../unread.ts";

export type Json = null | boolean | number | string | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

interface Container {
  readonly value: Json[] | JsonObject;
  readonly line: number;
  key: string;
}

type Expectation = "a value" | "a key" | '":"' | '"," or a closing bracket' | "the end of the file";

const WORD = /[^\s"{}[\]:,]+/y;

/**
 * Parses JSON a chunk at a time. The members of a top-level array, or of a top-level `@graph`, are handed over one by one
 * with their lines, and not kept.
 */
export class JsonReader {
  /** The top-level value, as far as it has been read. */
  root: Json = null;
  private readonly stack: Container[] = [];
  private expected: Expectation = "a value";
  private justOpened = false;
  private readonly unread = new Unread(
    (text) => this.scan(text),
    () => this.place,
  );
  private line = 1;

  constructor(
    private readonly file: string,
    private readonly onMember: (value: Json, line: number) => void,
  ) {}

  private get place(): Place {
    return { file: this.file, line: this.line };
  }

  write(chunk: string): void {
    this.unread.add(chunk);
  }

  end(): void {
    this.unread.add(" ");
    this.unread.drain();
    if (this.unread.text) throw new InputError("malformed JSON: a string is never closed", this.place);
    if (this.expected !== "the end of the file") this.fail("the end of the file");
  }

  private scan(text: string): number {
    let at = 0;
    while (at < text.length) {
      const first = text[at];
      let end = at + 1;
      if (first === "\n") this.line++;
      else if (first !== " " && first !== "\t") {
        WORD.lastIndex = at;
        if (first === '"') end = closingQuote(text, at) + 1;
        else if (WORD.test(text)) end = WORD.lastIndex < text.length ? WORD.lastIndex : 0;
        if (end === 0) break;
        this.token(text.slice(at, end));
      }
      at = end;
    }
    return at;
  }

  private token(token: string): void {
    const top = this.stack.at(-1);
    const inArray = Array.isArray(top?.value);
    const afterValue = this.expected === '"," or a closing bracket';
    const mayClose = afterValue || this.justOpened;
    this.justOpened = false;
    if (top && mayClose && token === (inArray ? "]" : "}")) {
      this.stack.pop();
      this.add(top.value, top.line);
    } else if (afterValue && token === ",") this.expected = inArray ? "a value" : "a key";
    else if (this.expected === '":"' && token === ":") this.expected = "a value";
    else if (top && this.expected === "a key" && token[0] === '"') {
      top.key = this.scalar(token) as string;
      this.expected = '":"';
    } else if (this.expected !== "a value") this.fail(excerpt(token));
    else if (token === "[" || token === "{") this.open(token === "[" ? [] : {});
    else this.add(this.scalar(token), this.line);
  }

  private open(value: Json[] | JsonObject): void {
    if (this.stack.push({ value, line: this.line, key: "" }) === 1) this.root = value;
    if (exceeds("json", this.stack.length)) throw limitError("json", this.place);
    this.expected = Array.isArray(value) ? "a value" : "a key";
    this.justOpened = true;
  }

  private add(value: Json, line: number): void {
    const { stack } = this;
    const top = stack.at(-1);
    this.expected = top ? '"," or a closing bracket' : "the end of the file";
    if (!top) return;
    if (!Array.isArray(top.value)) {
      if (Object.hasOwn(top.value, top.key))
        throw new InputError(`the key ${excerpt(top.key)} is given twice`, this.place);
      if (top.key !== "__proto__") top.value[top.key] = value;
    } else if (stack.length === 1 || (stack.length === 2 && stack[0].key === "@graph")) this.onMember(value, line);
    else top.value.push(value);
  }

  private scalar(token: string): Json {
    try {
      return JSON.parse(token);
    } catch {
      return this.fail(token[0] === '"' ? "a string with a bad escape or a control character" : excerpt(token));
    }
  }

  private fail(found: string): never {
    throw new InputError(`malformed JSON: expected ${this.expected}, found ${found}`, this.place);
  }
}
