import type { NamedNode } from "@rdfjs/types";
import { toAlgebra } from "@traqula/algebra-sparql-1-1";
import type { Algebra } from "@traqula/algebra-transformations-1-1";
import { XSD } from "@tyto/datatypes";
import { localName, type Names } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";
import type { EntityKind } from "@tyto/owl";
import { DataFactory } from "rdf-data-factory";
import type { Syntax } from "../parser.ts";
import type { QueryContext } from "../plain.ts";
import { partsOf } from "./terms.ts";

export interface ParsedQuery {
  readonly text: string;
  readonly syntax: Syntax;
  readonly context: QueryContext;
}

/** Stands for the base, or the default prefix, where there is none. What follows it is a local name. */
const LOCAL = "tyto-local://name/";
const KINDS: readonly EntityKind[] = ["class", "objectProperty", "dataProperty", "annotationProperty"];
const CASTS = ["boolean", "double", "float", "decimal", "integer", "dateTime", "date", "time", "string"];

const REFUSALS: Readonly<Record<string, readonly [keyword: string, reason: string]>> = {
  service: ["SERVICE", "SERVICE is refused: Tyto never fetches anything"],
  from: ["FROM", "FROM is refused: the knowledge base is the only graph, and Tyto never fetches anything"],
  graph: ["GRAPH", "GRAPH is refused: the knowledge base is one graph, into which named graphs are merged"],
};

/** The algebra of a query, with local names resolved. It throws at whatever would reach outside the knowledge base. */
export function translate(query: ParsedQuery, names: Names): Algebra.Operation {
  const { prefixes, base } = query.context;
  let algebra: Algebra.Operation;
  try {
    algebra = toAlgebra(query.syntax, {
      prefixes: { ...prefixes, "": prefixes[""] || (base ? new URL(".", base).href : LOCAL) },
      baseIRI: base ?? LOCAL,
      dataFactory: new Resolver(names),
    });
  } catch (error) {
    throw new InputError((error as Error).message, { file: query.context.file ?? "query" });
  }
  for (const part of partsOf(algebra) as Iterable<Algebra.Operation>) {
    if (Object.hasOwn(REFUSALS, part.type)) {
      const [keyword, reason] = REFUSALS[part.type];
      throw errorAt(query, new RegExp(`(?<![\\w?$:/#])${keyword}\\b`, "i"), reason);
    }
    if (part.type === "expression" && "name" in part && !CASTS.some((type) => part.name.value === XSD + type)) {
      throw errorAtName(query, part.name.value, `unknown function <${part.name.value}>`);
    }
  }
  return algebra;
}

export function errorAtName(query: ParsedQuery, iri: string, reason: string): InputError {
  return errorAt(query, new RegExp(`[:/#<]${localName(iri).replace(/\W/g, "\\$&")}(?!\\w)`), reason);
}

/** The algebra keeps no positions, so the line is the first, comments aside, on which the culprit is written. */
function errorAt({ text, context }: ParsedQuery, culprit: RegExp, reason: string): InputError {
  const at = text.split("\n").findIndex((line) => culprit.test(line.replace(/(^|\s)#.*/, "")));
  return new InputError(reason, { file: context.file ?? "query", line: at < 0 ? undefined : at + 1 });
}

class Resolver extends DataFactory {
  constructor(private readonly names: Names) {
    super();
  }

  override namedNode<Iri extends string = string>(written: Iri): NamedNode<Iri> {
    // The parser leaves in the escapes of a prefixed name, and no IRI has a backslash of its own.
    const iri = written.replace(/\\(.)/g, "$1");
    return super.namedNode((iri.startsWith(LOCAL) ? this.resolve(iri.slice(LOCAL.length)) : iri) as Iri);
  }

  /** Individuals come last, since a miss among them takes a pass over the data. */
  private resolve(local: string): string {
    const kinds = [KINDS, ["individual" as const]].find((each) => this.names.lookUp(local, each).length > 0);
    return kinds ? this.names.resolve(local, kinds).iri : local;
  }
}
