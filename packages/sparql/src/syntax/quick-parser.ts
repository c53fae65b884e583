import { encodeLiteral, XSD } from "@tyto/datatypes";
import { RDF_TYPE } from "@tyto/knowledge";
import { isAbsolute, type PlainQuery, type QueryContext, type TriplePattern, variablesIn } from "../plain.ts";

// Loading and building the full SPARQL parser takes several times as long as a selective query. This one reads the
// commonest queries, written in the commonest way, and leaves all else to that one, mistakes included.

const SPACE = /(?:[ \t\r\n]|#[^\r\n]*)*/y;
const END = String.raw`(?=[ \t\r\n#{}<>?$*;,"]|\.[ \t\r\n#}<?$]|$)`;
const PREFIX = String.raw`([A-Za-z][\w-]*)?:`;
const token = (source: string, flags = ""): RegExp => new RegExp(source, `y${flags}`);
const keyword = (word: string): RegExp => token(word + END, "i");

const TOKENS = {
  prefix: keyword("PREFIX"),
  select: keyword("SELECT"),
  ask: keyword("ASK"),
  distinct: keyword("DISTINCT"),
  where: keyword("WHERE"),
  limit: keyword("LIMIT"),
  offset: keyword("OFFSET"),
  a: token(`a${END}`),
  namespace: token(PREFIX),
  prefixed: token(String.raw`${PREFIX}(\w[\w-]*)${END}`),
  iri: token(String.raw`<([^<>"{}|^\x60\\\x00-\x20]*)>`),
  variable: token(String.raw`[?$](\w+)${END}`),
  integer: token(String.raw`\d+${END}`),
  string: token(String.raw`"([^"\\\r\n]*)"(?!")`),
  language: token(`@([A-Za-z]+(?:-[A-Za-z0-9]+)*)${END}`),
} as const;

class Declined extends Error {}

export function parseQuickly(text: string, context: QueryContext): PlainQuery | undefined {
  // A `\u` escape may stand anywhere, even in a comment, and is replaced before the grammar applies.
  if (text.includes("\\")) return undefined;
  try {
    return new QuickParser(text, context).query();
  } catch (error) {
    if (error instanceof Declined) return undefined;
    throw error;
  }
}

class QuickParser {
  private at = 0;
  private readonly prefixes: Map<string, string>;

  constructor(
    private readonly text: string,
    context: QueryContext,
  ) {
    this.prefixes = new Map(Object.entries(context.prefixes));
  }

  query(): PlainQuery {
    while (this.take(TOKENS.prefix))
      this.prefixes.set(need(this.take(TOKENS.namespace))[1] ?? "", need(this.fullIri()));
    const form = this.take(TOKENS.ask) ? "ask" : need(this.take(TOKENS.select) && "select");
    const distinct = form === "select" && !!this.take(TOKENS.distinct);
    const selected = form === "ask" ? [] : this.skip("*") ? undefined : this.selection();
    this.take(TOKENS.where);
    const patterns = this.group();
    let limit = this.count(TOKENS.limit);
    const offset = this.count(TOKENS.offset) ?? 0;
    limit ??= this.count(TOKENS.limit) ?? Number.POSITIVE_INFINITY;
    need(this.take(/$/y));
    return { form, variables: selected ?? variablesIn(patterns), distinct, patterns, offset, limit };
  }

  private selection(): string[] {
    const names: string[] = [];
    for (let found = this.take(TOKENS.variable); found; found = this.take(TOKENS.variable)) names.push(found[1]);
    return need(names.length > 0 && new Set(names).size === names.length ? names : undefined);
  }

  private group(): TriplePattern[] {
    const patterns: TriplePattern[] = [];
    need(this.skip("{"));
    while (!this.skip("}")) {
      const subject = need(this.resource());
      do {
        const predicate = this.take(TOKENS.a) ? RDF_TYPE : need(this.resource());
        do patterns.push([subject, predicate, need(this.resource() ?? this.literal())]);
        while (this.skip(","));
      } while (this.skip(";"));
      if (!this.skip(".")) return need(this.skip("}") && patterns);
    }
    return patterns;
  }

  private resource(): string | undefined {
    const found = this.take(TOKENS.variable);
    return found ? `?${found[1]}` : this.iri();
  }

  private iri(): string | undefined {
    const found = this.take(TOKENS.prefixed);
    return found ? need(this.prefixes.get(found[1] ?? "")) + found[2] : this.fullIri();
  }

  private fullIri(): string | undefined {
    const found = this.take(TOKENS.iri);
    return found && need(isAbsolute(found[1]) && found[1]);
  }

  private literal(): string {
    const digits = this.take(TOKENS.integer);
    if (digits) return encodeLiteral({ lexical: digits[0], datatype: `${XSD}integer` });
    const lexical = need(this.take(TOKENS.string))[1];
    const language = this.take(TOKENS.language)?.[1].toLowerCase();
    const datatype = !language && this.skip("^^") ? need(this.iri()) : `${XSD}string`;
    return encodeLiteral({ lexical, datatype, language });
  }

  private count(word: RegExp): number | undefined {
    return this.take(word) && Number(need(this.take(TOKENS.integer))[0]);
  }

  private skip(symbol: string): boolean {
    this.skipSpace();
    // A dot before a digit starts a number.
    if (!this.text.startsWith(symbol, this.at) || /^\.\d/.test(this.text.slice(this.at, this.at + 2))) return false;
    this.at += symbol.length;
    return true;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    this.skipSpace();
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text) ?? undefined;
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  private skipSpace(): void {
    SPACE.lastIndex = this.at;
    SPACE.test(this.text);
    this.at = SPACE.lastIndex;
  }
}

function need<Value>(value: Value | undefined | false): Value {
  if (value === undefined || value === false) throw new Declined();
  return value;
}
