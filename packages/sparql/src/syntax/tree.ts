import type { Parser } from "@traqula/parser-sparql-1-1";

/* Names for the parts of Traqula's syntax tree. */

export type Request = ReturnType<Parser["parse"]>;
export type Query = Extract<Request, { type: "query" }>;
export type Select = Extract<Query, { subType: "select" }>;
export type Update = Extract<Request, { type: "update" }>;
export type UpdateOperation = NonNullable<Update["updates"][number]["operation"]>;
export type Definition = Query["context"][number];
export type Pattern = Select["where"]["patterns"][number];
export type Values = Extract<Pattern, { subType: "values" }>;
export type Statement = Extract<Pattern, { subType: "bgp" }>["triples"][number];
export type Triple = Extract<Statement, { type: "triple" }>;
export type Term = Extract<Triple["object"], { type: "term" }>;
export type Iri = Extract<Term, { subType: "namedNode" }>;
export type Path = Exclude<Triple["predicate"], { subType: "variable" }>;
export type Expression = Extract<Pattern, { subType: "filter" }>["expression"];
export type Aggregate = Extract<Expression, { subType: "aggregate" }>;
export type Quads = Extract<UpdateOperation, { subType: "modify" }>["insert"][number];
