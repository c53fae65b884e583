import { Parser } from "@traqula/parser-sparql-1-1";
import { encodeLiteral, XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { resolve } from "relative-to-absolute-iri";
import {
  isAbsolute,
  type PatternTerm,
  type PlainQuery,
  type QueryContext,
  type TriplePattern,
  variablesIn,
} from "./plain.ts";

/** Traqula's syntax tree. */
export type Syntax = Extract<ReturnType<Parser["parse"]>, { type: "query" }>;
type Pattern = Extract<Syntax, { subType: "ask" }>["where"]["patterns"][number];
type Statement = Extract<Pattern, { subType: "bgp" }>["triples"][number];
type Triple = Extract<Statement, { type: "triple" }>;
type Iri = Extract<Triple["object"], { subType: "namedNode" }>;

let parser: Parser | undefined;

export function parseSparql(text: string, { prefixes, base, file = "query" }: QueryContext): Syntax {
  parser ??= new Parser({ lexerConfig: { positionTracking: "full" } });
  let syntax: ReturnType<Parser["parse"]>;
  try {
    syntax = parser.parse(text, { prefixes, baseIRI: base });
  } catch (error) {
    throw located((error as Error).message, text, file);
  }
  if (syntax.type === "query") return syntax;
  const isEmpty = syntax.updates.every((update) => !update.operation);
  throw new InputError(isEmpty ? "there is no query" : "updates are refused; use load", { file });
}

/** The parser has only a message to give, and puts the place in it in one of several ways. */
function located(message: string, text: string, file: string): InputError {
  const lineAt = (offset: number): number => text.slice(0, offset).split("\n").length;
  const offset = /^unexpected character: ->(.*)<- at offset: (\d+)/s.exec(message);
  if (offset)
    return new InputError(`unexpected character ${JSON.stringify(offset[1])}`, { file, line: lineAt(+offset[2]) });
  const prefix = /^Unknown prefix: (.*)/.exec(message)?.[1];
  if (prefix !== undefined)
    return new InputError(`unknown prefix ${prefix}:`, { file, line: lineAt(text.indexOf(`${prefix}:`)) });
  if (!message.startsWith("Parse error")) return new InputError(message, { file });
  const line = Number(/^Parse error on line (\d+)/.exec(message)?.[1] ?? lineAt(text.trimEnd().length));
  const found = /found(?::| -->)\s*'?(.*?)'?(?: <--)?$/s.exec(message)?.[1];
  const wanted = /Expecting(?: token of type)? --> (.*?) <--/.exec(message)?.[1];
  const reason = `syntax error: unexpected ${found ? JSON.stringify(found) : "end of the query"}`;
  return new InputError(wanted ? `${reason}, expected ${wanted}` : reason, { file, line });
}

class NotPlain extends Error {}

/** The query in the form that the engine answers whole, if it has that form. */
export function plainQueryOf(syntax: Syntax, context: QueryContext): PlainQuery | undefined {
  if (syntax.subType !== "select" && syntax.subType !== "ask") return undefined;
  const { group, having, order, limitOffset } = syntax.solutionModifiers;
  if (group || having || order || syntax.values || syntax.datasets.clauses.length > 0) return undefined;
  try {
    const patterns = new PatternReader(syntax, context).read(syntax.where);
    const selected = syntax.subType === "select" ? syntax.variables : [];
    const variables = selected.flatMap((each) => {
      if (each.type === "wildcard") return variablesIn(patterns);
      if (each.type === "term") return each.value;
      throw new NotPlain();
    });
    const distinct = syntax.subType === "select" && !!(syntax.distinct || syntax.reduced);
    const { offset = 0, limit = Number.POSITIVE_INFINITY } = limitOffset ?? {};
    return { form: syntax.subType, variables, distinct, patterns, offset, limit };
  } catch (error) {
    if (error instanceof NotPlain) return undefined;
    throw error;
  }
}

/** Flattens nested groups and abbreviations to triple patterns over full IRIs. */
class PatternReader {
  private readonly patterns: TriplePattern[] = [];
  private readonly prefixes: Map<string, string>;
  private readonly nestedSeen = new Set<object>();
  private base: string | undefined;

  constructor(syntax: Syntax, context: QueryContext) {
    this.prefixes = new Map(Object.entries(context.prefixes));
    this.base = context.base;
    for (const definition of syntax.context) {
      if (definition.subType === "base") this.base = this.iri(definition.value);
      else this.prefixes.set(definition.key, this.iri(definition.value));
    }
  }

  read(pattern: Pattern): TriplePattern[] {
    if (pattern.type !== "pattern") throw new NotPlain();
    if (pattern.subType === "group") for (const part of pattern.patterns) this.read(part);
    else if (pattern.subType === "bgp") for (const statement of pattern.triples) this.statement(statement);
    else throw new NotPlain();
    return this.patterns;
  }

  private statement(statement: Statement): void {
    if (statement.type === "tripleCollection") {
      this.term(statement);
    } else if (statement.predicate.type === "term") {
      this.patterns.push([this.term(statement.subject), this.term(statement.predicate), this.term(statement.object)]);
    } else {
      throw new NotPlain();
    }
  }

  private term(term: Triple["object"]): PatternTerm {
    if (term.type === "tripleCollection") {
      if (!this.nestedSeen.has(term)) for (const nested of term.triples) this.statement(nested);
      this.nestedSeen.add(term);
      return this.term(term.identifier);
    }
    if (term.subType === "variable") return `?${term.value}`;
    if (term.subType === "blankNode") return `_:${term.label}`;
    if (term.subType === "namedNode") return this.iri(term);
    const { value: lexical, langOrIri: tag } = term;
    const datatype = typeof tag === "object" ? this.iri(tag) : `${XSD}string`;
    return encodeLiteral({ lexical, datatype, language: typeof tag === "string" ? tag.toLowerCase() : undefined });
  }

  private iri(iri: Iri): string {
    if ("prefix" in iri) return this.prefixes.get(iri.prefix) + iri.value.replace(/\\(.)/g, "$1");
    return this.base === undefined || isAbsolute(iri.value) ? iri.value : resolve(iri.value, this.base);
  }
}
