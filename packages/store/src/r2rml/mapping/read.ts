import { decodeLiteral, encodeLiteral, parseValue, RDF } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import type { Term } from "n3";
import { isAbsoluteIri } from "../terms/iri.ts";
import { MappingGraph, RR } from "./graph.ts";
import {
  constant,
  type LogicalTable,
  type Mapping,
  type MappingDocument,
  type Origin,
  type ReferencingObjectMap,
  type TermMap,
  type TermType,
  type TriplesMap,
} from "./model.ts";
import { parseTemplate } from "./template.ts";

type Position = "subject" | "predicate" | "object" | "graph";

const TERM_TYPES = new Map<string, TermType>([
  [`${RR}IRI`, "iri"],
  [`${RR}BlankNode`, "blank"],
  [`${RR}Literal`, "literal"],
]);

const ALLOWED: Readonly<Record<Position, readonly TermType[]>> = {
  subject: ["iri", "blank"],
  predicate: ["iri"],
  object: ["iri", "blank", "literal"],
  graph: ["iri"],
};

const PROPERTIES = new Set(
  `child class column constant datatype graph graphMap inverseExpression joinCondition language logicalTable object
  objectMap parent parentTriplesMap predicate predicateMap predicateObjectMap sqlQuery sqlVersion subject subjectMap
  tableName template termType`.split(/\s+/),
);

/** BCP 47 leaves room for longer primary subtags, but registers none. */
const LANGUAGE_TAG = /^([a-z]{2,3}|[ix](?=-))(-[a-z0-9]{1,8})*$/i;

/** The node of a triples map, in its document. */
interface Root {
  readonly term: Term;
  readonly graph: MappingGraph;
  readonly origin: Origin;
}

export function readMapping(documents: readonly MappingDocument[]): Mapping {
  const roots = documents.flatMap(rootsOf);
  const prefixes = [...new Set(roots.map(({ graph }) => graph))]
    .reverse()
    .flatMap((graph) => Object.entries(graph.prefixes));
  return {
    files: documents.map(({ file }) => file),
    triplesMaps: roots.map((root) => new TriplesMapReader(roots, root).read()),
    prefixes: Object.fromEntries(prefixes.filter(([, iri]) => iri !== RR)),
  };
}

function rootsOf(document: MappingDocument): Root[] {
  const { file, base } = document;
  if (base !== undefined && !isAbsoluteIri(base)) throw new InputError(`the base ${base} is not an absolute IRI`);
  const graph = new MappingGraph(document);
  const roots = new Map<string, Term>();
  for (const { subject, predicate, object } of graph.quads) {
    const property = predicate.value.startsWith(RR) ? predicate.value.slice(RR.length) : undefined;
    // A misspelt property would else drop its facts without a word.
    if (property !== undefined && !PROPERTIES.has(property)) {
      throw new InputError(`rr:${property} is not a property of R2RML`, { file });
    }
    const marks = property
      ? /^(logicalTable|subject|subjectMap|predicateObjectMap)$/.test(property)
      : object.id === `${RR}TriplesMap`;
    if (marks) roots.set(subject.id, subject);
  }
  if (roots.size === 0)
    throw new InputError("the mapping has no triples map (nothing has an rr:logicalTable)", { file });
  const origin = { file, base: base ?? graph.base };
  return Array.from(roots.values(), (term) => ({ term, graph, origin }));
}

class TriplesMapReader {
  readonly #graph: MappingGraph;
  readonly #roots: readonly Root[];
  readonly #root: Term;
  readonly #origin: Origin;
  readonly #name: string;

  constructor(roots: readonly Root[], root: Root) {
    const { term, graph, origin } = root;
    this.#graph = graph;
    this.#roots = roots;
    this.#root = term;
    this.#origin = origin;
    const label =
      term.termType === "NamedNode"
        ? `<${term.value.replace(/^file:.*[#/]/, "")}>`
        : `number ${roots.filter((other) => other.graph === graph).indexOf(root) + 1}`;
    this.#name = `triples map ${label}`;
  }

  read(): TriplesMap {
    const graph = this.#graph;
    const table = this.#table(this.#one(this.#root, "logicalTable"));
    const subjects = this.#termMaps(this.#root, "subject");
    if (subjects.length !== 1) this.#fail(`it needs one subject map, and has ${subjects.length}`);
    const subjectMaps = graph.all(this.#root, "subjectMap");
    const classes = subjectMaps.flatMap((map) => graph.all(map, "class"));
    const pairMaps = graph.all(this.#root, "predicateObjectMap");
    const pairs = [
      ...classes.map((name) => ({ predicate: constant(`${RDF}type`), object: constant(this.#iri(name, "class")) })),
      ...pairMaps.flatMap((map) => this.#pairs(map)),
    ];
    const graphs = [...subjectMaps, ...pairMaps].flatMap((map) => this.#termMaps(map, "graph"));
    return { name: this.#name, origin: this.#origin, table, subject: subjects[0], pairs, graphs };
  }

  #table(node: Term): LogicalTable {
    const name = this.#optional(node, "tableName");
    const query = this.#optional(node, "sqlQuery");
    if (name && !query) return { kind: "table", text: name.value };
    if (query && !name) return { kind: "query", text: query.value };
    return this.#fail("its logical table needs either an rr:tableName or an rr:sqlQuery");
  }

  #pairs(node: Term): TriplesMap["pairs"] {
    const predicates = this.#termMaps(node, "predicate");
    const objects = [
      ...this.#graph.all(node, "object").map((term) => this.#constant(term, "object")),
      ...this.#graph.all(node, "objectMap").map((map) => this.#reference(map) ?? this.#termMap(map, "object")),
    ];
    if (predicates.length === 0 || objects.length === 0)
      this.#fail("a predicate-object map needs a predicate and an object");
    return predicates.flatMap((predicate) => objects.map((object) => ({ predicate, object })));
  }

  #reference(node: Term): ReferencingObjectMap | undefined {
    const target = this.#optional(node, "parentTriplesMap");
    if (!target) return undefined;
    const own = this.#roots.findIndex(({ term, graph }) => term.equals(target) && graph === this.#graph);
    const parent = own >= 0 ? own : this.#roots.findIndex(({ term }) => term.equals(target));
    if (parent < 0) this.#fail(`its parent <${target.value}> is not a triples map`);
    const joins = this.#graph
      .all(node, "joinCondition")
      .map((join) => ({ child: this.#one(join, "child").value, parent: this.#one(join, "parent").value }));
    return { kind: "reference", parent, joins };
  }

  #termMaps(node: Term, position: Position): TermMap[] {
    return [
      ...this.#graph.all(node, position).map((term) => this.#constant(term, position)),
      ...this.#graph.all(node, `${position}Map`).map((map) => this.#termMap(map, position)),
    ];
  }

  #termMap(node: Term, position: Position): TermMap {
    const [value, column, template, language, datatype, type] = [
      "constant",
      "column",
      "template",
      "language",
      "datatype",
      "termType",
    ].map((property) => this.#optional(node, property));
    const source = value ?? column ?? template;
    if (!source || [value, column, template].filter(Boolean).length > 1) {
      this.#fail(`each ${position} map needs just one of rr:constant, rr:column and rr:template`);
    }
    const implied = position === "object" && (column || language || datatype) ? "literal" : "iri";
    const termType = type ? TERM_TYPES.get(type.value) : implied;
    if (!termType || !ALLOWED[position].includes(termType)) {
      this.#fail(`no ${position} map can have the term type <${type?.value}>`);
    }
    if (language && datatype) this.#fail("a term map cannot have both rr:language and rr:datatype");
    if ((language || datatype) && (termType !== "literal" || value)) {
      this.#fail("rr:language and rr:datatype are only for literals that are made from a column or a template");
    }
    if (language && !LANGUAGE_TAG.test(language.value)) this.#fail(`"${language.value}" is not a language tag`);
    if (value) return this.#constant(value, position);
    const parts = column ? { texts: ["", ""], columns: [column.value] } : parseTemplate(source.value);
    if (!parts) this.#fail(`the braces of the template "${source.value}" do not pair up`);
    return {
      kind: column ? "column" : "template",
      ...parts,
      termType,
      datatype: datatype && this.#iri(datatype, "datatype"),
      language: language?.value.toLowerCase(),
      origin: this.#origin,
    };
  }

  #constant(term: Term, position: Position): TermMap {
    if (position !== "object" || term.termType !== "Literal") return constant(this.#iri(term, `constant ${position}`));
    const node = encodeLiteral({ lexical: term.value, datatype: term.datatype.value, language: term.language });
    if (parseValue(decodeLiteral(node)) === undefined) this.#fail(`the constant ${node} is ill-typed`);
    return constant(node);
  }

  #iri(term: Term, role: string): string {
    return term.termType === "NamedNode" ? term.value : this.#fail(`a ${role} must be an IRI, and ${term.id} is not`);
  }

  #optional(node: Term, property: string): Term | undefined {
    const values = this.#graph.all(node, property);
    if (values.length > 1) this.#fail(`rr:${property} is given ${values.length} times where it may be given once`);
    return values[0];
  }

  #one(node: Term, property: string): Term {
    return this.#optional(node, property) ?? this.#fail(`rr:${property} is missing`);
  }

  #fail(reason: string): never {
    throw new InputError(`${this.#name}: ${reason}`, { file: this.#origin.file });
  }
}
