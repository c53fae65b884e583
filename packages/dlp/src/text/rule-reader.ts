import { type Comparison, type DataRange, type Facet, type Literal, RDF, XSD } from "@tyto/datatypes";
import { LimitError } from "@tyto/limits";
import type { BodyAtom, HeadAtom, Implicit, Rule, Term } from "../model.ts";
import { HU } from "../source.ts";
import type { Tokens } from "./tokens.ts";
import { FACETS, STANDARD_PREFIXES, SWRLB, shorthandType } from "./vocabulary.ts";

const MAX_NESTING = 200;

const RELATIONS = new Set(["=", "in", "==", "!=", "<", "<=", ">", ">=", "!<", "!<="]);

const NAME = /^(?:[A-Za-z_\u00c0-\u1fff\u3040-\ud7ff]|:(?!-)|<.*>$)/;

/** Reads rules, and the names, terms and ranges in them. */
export class RuleReader {
  readonly #namespaces = new Map(Object.entries(STANDARD_PREFIXES));
  /** What each token has been read as. Most occur many times. */
  readonly #names = new Map<string, string>();
  readonly #variables = new Map<string, Term>();

  /** @param tokens may be replaced, to read another text under the same prefixes */
  constructor(public tokens: Tokens) {}

  declare(prefix: string, namespace: string): void {
    this.#namespaces.set(prefix, namespace);
    this.#names.clear();
  }

  /** Reads through the final dot. */
  rule(): Rule {
    const { tokens } = this;
    const head: HeadAtom[] = [];
    if (tokens.peek() !== ":-") {
      do head.push(this.#headAtom());
      while (tokens.accept("|"));
      if (tokens.accept(".")) return { head, body: [] };
    }
    if (tokens.next() !== ":-") tokens.unexpected('"|", ":-" or "."');
    return { head, body: tokens.list(this.#atom, ".") };
  }

  /** Reads what stands between `@implicit` and its dot. */
  implicit(): Implicit {
    const { tokens } = this;
    const trigger = this.predicate();
    const inverse = tokens.accept("^");
    const predicate = this.predicate();
    return { trigger, predicate, inverse, ...(tokens.peek() !== "." && { filler: this.predicate() }) };
  }

  count(): number {
    const count = this.tokens.next();
    if (!/^\d{1,15}$/.test(count)) this.tokens.unexpected("a number of neighbours");
    return Number(count);
  }

  /** An IRI, a helper's name or a blank node. */
  readonly name = (): string => {
    const token = this.tokens.next();
    let name = this.#names.get(token);
    if (name === undefined) {
      name = this.resolve(token);
      this.#names.set(token, name);
    }
    return name;
  };

  predicate(): string {
    return this.tokens.accept(HU) ? HU : this.name();
  }

  resolve(token: string): string {
    if (!NAME.test(token)) this.tokens.unexpected("a name");
    if (token[0] === "_") return token;
    if (token[0] === "<") {
      if (!token.includes("\\")) return token.slice(1, -1);
      return token.slice(1, -1).replace(/\\(u[\da-fA-F]{4})?/g, (_, code) => {
        if (!code) this.tokens.fail("the only escape in an IRI is \\uXXXX");
        return String.fromCharCode(Number.parseInt(code.slice(1), 16));
      });
    }
    const colon = token.indexOf(":");
    const prefix = colon < 0 ? "" : token.slice(0, colon);
    const namespace = this.#namespaces.get(prefix) ?? this.tokens.fail(`the prefix ${prefix}: is not declared`);
    return namespace + token.slice(colon + 1);
  }

  #headAtom(): HeadAtom {
    const start = this.tokens.at;
    const atom = this.#atom();
    const onlyInBody = atom.kind === "named" || atom.kind === "unnamed" || atom.kind === "builtin";
    if (!onlyInBody) return atom;
    return this.tokens.fail(`${atom.kind === "builtin" ? "a built-in" : atom.kind} can stand only in a body`, start);
  }

  readonly #atom = (): BodyAtom => {
    const { tokens } = this;
    const token = tokens.peek();
    if (token === "&") return this.#builtin();
    if (token === "stored" && tokens.peek(2) === "(" && NAME.test(tokens.peek(1))) {
      tokens.next();
      const predicate = this.predicate();
      tokens.expect("(");
      return { kind: "predicate", predicate, terms: tokens.list(this.#term, ")"), stored: true };
    }
    if (tokens.peek(1) !== "(") {
      const isTerm = RELATIONS.has(tokens.peek(1)) || /^(["?]|[A-Z][^:]*$)/.test(token);
      return isTerm ? this.#relation() : { kind: "predicate", predicate: this.predicate(), terms: [] };
    }
    const predicate = this.predicate();
    tokens.expect("(");
    const terms = tokens.list(this.#term, ")");
    if (token !== "named" && token !== "unnamed") return { kind: "predicate", predicate, terms };
    return terms.length === 1 ? { kind: token, term: terms[0] } : tokens.fail(`${token} takes one term`);
  };

  #builtin(): BodyAtom {
    const { tokens } = this;
    tokens.expect("&");
    const iri = /^[a-z]\w*$/.test(tokens.peek()) ? SWRLB + tokens.next() : this.name();
    tokens.expect("(");
    return { kind: "builtin", iri, terms: tokens.list(this.#term, ")") };
  }

  #relation(): HeadAtom {
    const left = this.#term();
    const relation = this.tokens.next();
    if (!RELATIONS.has(relation)) this.tokens.unexpected('"(", "=", "in" or a comparison');
    if (relation === "in") return { kind: "range", term: left, range: this.#range(0) };
    const right = this.#term();
    if (relation === "=") return { kind: "equal", left, right };
    if (relation === ">") return { kind: "compare", comparison: "<", left: right, right: left };
    if (relation === ">=") return { kind: "compare", comparison: "<=", left: right, right: left };
    return { kind: "compare", comparison: relation === "==" ? "=" : (relation as Comparison), left, right };
  }

  readonly #term = (): Term => {
    const { tokens } = this;
    const token = tokens.peek();
    const known = this.#variables.get(token);
    if (known) {
      tokens.at++;
      return known;
    }
    if (/^([A-Z][^:]*|\?.+)$/.test(token)) {
      this.#variables.set(token, { kind: "variable", name: token[0] === "?" ? token.slice(1) : token });
      return this.#term();
    }
    if (tokens.accept("?")) return { kind: "variable", name: tokens.string() };
    if (tokens.accept("_")) return { kind: "variable", name: `_ ${tokens.at}` };
    if (token[0] === '"' || shorthandType(token)) return { kind: "literal", literal: this.#literal() };
    if (!NAME.test(token) || /^_(?!:.)/.test(token)) tokens.unexpected("a term", tokens.at);
    return { kind: "individual", name: this.name() };
  };

  readonly #literal = (): Literal => {
    const { tokens } = this;
    const datatype = shorthandType(tokens.peek());
    if (datatype) return { lexical: tokens.next(), datatype };
    if (tokens.peek()[0] !== '"') tokens.unexpected("a literal", tokens.at);
    const lexical = tokens.string();
    if (tokens.accept("^^")) return { lexical, datatype: this.name() };
    if (tokens.peek()[0] !== "@") return { lexical, datatype: `${XSD}string` };
    const language = tokens.next().slice(1) || tokens.string();
    return { lexical, datatype: `${RDF}langString`, language: language.toLowerCase() };
  };

  #range(depth: number): DataRange {
    const { tokens } = this;
    if (depth > MAX_NESTING) {
      const { file = "program", line } = tokens.placeOf(tokens.at);
      throw new LimitError(`${file}:${line}: a data range is nested more than ${MAX_NESTING} deep`);
    }
    if (tokens.accept("{")) return { kind: "oneOf", values: tokens.list(this.#literal, "}") };
    const kind = tokens.peek();
    if (kind === "not" || kind === "and" || kind === "or") {
      tokens.next();
      tokens.expect("(");
      const ranges = tokens.list(() => this.#range(depth + 1), ")");
      if (kind !== "not") return { kind, ranges };
      return ranges.length === 1 ? { kind, range: ranges[0] } : tokens.fail("not takes one range");
    }
    const iri = this.name();
    if (!tokens.accept("[")) return { kind: "datatype", iri };
    return { kind: "restriction", datatype: iri, facets: tokens.list(() => this.#facet(), "]") };
  }

  #facet(): Facet {
    const short = FACETS.get(this.tokens.peek());
    if (short) this.tokens.next();
    return { facet: short ?? this.name(), value: this.#literal() };
  }
}
