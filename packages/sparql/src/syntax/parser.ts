import { Parser } from "@traqula/parser-sparql-1-1";
import { InputError } from "@tyto/limits";
import { type PlainQuery, type QueryContext, type TriplePattern, variablesIn } from "../plain.ts";
import { TermReader } from "./terms.ts";
import type { Pattern, Query, Request } from "./tree.ts";

let parser: Parser | undefined;

export function parseRequest(text: string, { prefixes, base, file = "query" }: QueryContext): Request {
  const parse = (skipValidation: boolean): Request => {
    parser ??= new Parser({ lexerConfig: { positionTracking: "full" } });
    try {
      return parser.parse(text, { prefixes, baseIRI: base, skipValidation });
    } catch (error) {
      const { message } = error as Error;
      // The parser forgets that SELECT may use what it has just defined. The translation checks grouping itself.
      if (/^(Use of ungrouped variable|Variable not allowed in projection)/.test(message)) return parse(true);
      throw located(error instanceof RangeError ? "it is nested too deeply" : message, text, file);
    }
  };
  return parse(false);
}

export function parseQuery(text: string, context: QueryContext): Query {
  const request = parseRequest(text, context);
  if (request.type === "query") return request;
  const isEmpty = request.updates.every((update) => !update.operation);
  const reason = isEmpty ? "there is no query" : "updates are refused as queries; use update";
  throw new InputError(reason, { file: context.file ?? "query" });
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

/** The query in the form that the engine answers whole, if it has that form. */
export function plainQueryOf(query: Query, context: QueryContext): PlainQuery | undefined {
  if (query.subType !== "select" && query.subType !== "ask") return undefined;
  const { group, having, order, limitOffset } = query.solutionModifiers;
  if (group || having || order || query.values || query.datasets.clauses.length > 0) return undefined;
  const reader = new TermReader(context);
  reader.define(query.context);
  const patterns = triplesOf(query.where, reader);
  const selected = query.subType === "select" ? query.variables : [];
  if (!patterns || selected.some(({ type }) => type === "pattern")) return undefined;
  const variables = selected.flatMap((each) => (each.type === "term" ? each.value : variablesIn(patterns)));
  const distinct = query.subType === "select" && !!(query.distinct || query.reduced);
  const { offset = 0, limit = Number.POSITIVE_INFINITY } = limitOffset ?? {};
  return { form: query.subType, variables, distinct, patterns, offset, limit };
}

/** Nothing, if the groups hold anything but triple patterns. */
function triplesOf(pattern: Pattern, reader: TermReader): TriplePattern[] | undefined {
  if (pattern.subType === "bgp") {
    const edges = reader.edges(pattern.triples);
    return edges.every((edge): edge is TriplePattern => typeof edge[1] === "string") ? edges : undefined;
  }
  if (pattern.subType !== "group") return undefined;
  const parts = pattern.patterns.map((part) => triplesOf(part, reader));
  return parts.every((part) => part !== undefined) ? parts.flat() : undefined;
}
