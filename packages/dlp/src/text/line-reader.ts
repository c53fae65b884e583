import type { Implicit, PredicateAtom, Rule, Signature, Term } from "../model.ts";
import { HU } from "../source.ts";
import type { RuleReader } from "./rule-reader.ts";
import { Tokens } from "./tokens.ts";
import { DECLARATIONS } from "./vocabulary.ts";

const STORED = "stored ";

/** Reads single lines just as Tyto wrote them. No name has a space in it, so most need no tokens. */
export class LineReader {
  readonly #terms = new Map<string, readonly Term[]>();
  readonly #names = new Map<string, string>();

  constructor(private readonly reader: RuleReader) {}

  plainRule(line: string): Rule {
    if (line.includes("?")) return this.#over(line).rule();
    const neck = line.indexOf(") :- ");
    const head = [this.#atom(line, 0, neck)];
    const body: PredicateAtom[] = [];
    for (let start = neck + ") :- ".length; start < line.length; ) {
      const comma = line.indexOf("), ", start);
      const end = comma < 0 ? line.length - ").".length : comma;
      body.push(this.#atom(line, start, end));
      start = end + "), ".length;
    }
    return { head, body };
  }

  implicit(line: string): Implicit {
    const [, trigger, role, filler] = line.slice(0, -1).split(" ");
    const inverse = role[0] === "^";
    const implicit = { trigger: this.#name(trigger), predicate: this.#name(inverse ? role.slice(1) : role), inverse };
    return filler === undefined ? implicit : { ...implicit, filler: this.#name(filler) };
  }

  axiom(line: string): string {
    return JSON.parse(line.slice("@axiom".length, -1));
  }

  signature(lines: readonly string[]): Signature {
    const signature: Record<keyof Signature, string[]> = {
      classes: [],
      objectProperties: [],
      dataProperties: [],
      annotationProperties: [],
    };
    for (const line of lines) {
      const space = line.indexOf(" ");
      const names = signature[DECLARATIONS.get(line.slice(0, space)) as keyof Signature];
      for (const name of line.slice(space + 1, -1).split(", ")) names.push(this.reader.resolve(name));
    }
    return signature;
  }

  /** @param end where its closing bracket is */
  #atom(line: string, start: number, end: number): PredicateAtom {
    const open = line.lastIndexOf("(", end);
    const stored = line.startsWith(STORED, start);
    const predicate = this.#name(line.slice(stored ? start + STORED.length : start, open));
    const terms = this.#variables(line.slice(open + 1, end));
    return stored ? { kind: "predicate", predicate, terms, stored } : { kind: "predicate", predicate, terms };
  }

  /** One string for each name, so that it is hashed once. */
  #name(token: string): string {
    let name = this.#names.get(token);
    if (name === undefined) {
      name = token === HU ? HU : this.reader.resolve(token);
      this.#names.set(token, name);
    }
    return name;
  }

  #variables(list: string): readonly Term[] {
    let terms = this.#terms.get(list);
    if (!terms) {
      terms = list.split(", ").map((name) => ({ kind: "variable", name }));
      this.#terms.set(list, terms);
    }
    return terms;
  }

  #over(text: string): RuleReader {
    this.reader.tokens = new Tokens(text);
    return this.reader;
  }
}
