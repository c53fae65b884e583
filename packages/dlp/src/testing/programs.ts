import { type Comparison, type DataRange, type Literal, RDF, XSD } from "@tyto/datatypes";
import fc from "fast-check";
import type { BodyAtom, HeadAtom, Program, Rule, Term } from "../model.ts";
import { atomsOf, termsOf } from "../terms.ts";
import { DEFAULT_NAMESPACE, SWRLB } from "../text/vocabulary.ts";

const awkward = fc.string({ unit: fc.constantFrom(...'aZ1_-.:(),%"\\<> \n\r\0\x85\u2028é🦉', "\ud800"), maxLength: 4 });
const words = fc.constantFrom(
  "a",
  "B",
  "7",
  "hu",
  "in",
  "not",
  "named",
  "true",
  "for",
  "length",
  "x-",
  "_y",
  "end",
  "value",
);
const text = fc.oneof(words, awkward);
const namespace = fc.constantFrom(DEFAULT_NAMESPACE, "http://example.org/", "http://example.org/a", XSD, "");
const iri = fc.tuple(namespace, text).map((parts) => parts.join(""));
const helper = text.map((name) => `_${name}`);
const predicate = fc.oneof(iri, helper, fc.constant("hu"));
const few = <T>(item: fc.Arbitrary<T>): fc.Arbitrary<T[]> => fc.array(item, { maxLength: 3 });

/** The readers make ordinary objects. */
const record = <T>(model: { [K in keyof T]: fc.Arbitrary<T[K]> }): fc.Arbitrary<T> =>
  fc.record(model, { noNullPrototype: true }) as fc.Arbitrary<T>;
const just = fc.constant;

const literal: fc.Arbitrary<Literal> = fc.oneof(
  record({ lexical: text, datatype: fc.constantFrom(`${XSD}string`, `${DEFAULT_NAMESPACE}not`, "urn:a b") }),
  record({ lexical: text, datatype: just(`${RDF}langString`), language: fc.constantFrom("en-gb", "end", "a b") }),
  record({ lexical: fc.constantFrom("1", "+01", "-2"), datatype: fc.constantFrom(`${XSD}integer`, `${XSD}int`) }),
  record({ lexical: fc.constantFrom("1", "1.", "-1.50"), datatype: fc.constantFrom(`${XSD}decimal`, `${XSD}double`) }),
  fc.constantFrom({ lexical: "1E-3", datatype: `${XSD}double` }, { lexical: "true", datatype: `${XSD}boolean` }),
);

const bound = record({
  facet: fc.constantFrom(...["minInclusive", "minExclusive", "maxInclusive", "maxExclusive"].map((f) => XSD + f)),
  value: fc.integer().map((n) => ({ lexical: String(n), datatype: `${XSD}integer` })),
});

const { range } = fc.letrec<{ range: DataRange }>((tie) => ({
  range: fc.oneof(
    { maxDepth: 2 },
    record({ kind: just("datatype"), iri: just(`${RDF}PlainLiteral`) }),
    record({ kind: just("restriction"), datatype: just(`${XSD}decimal`), facets: few(bound) }),
    record({ kind: just("oneOf"), values: few(literal) }),
    record({ kind: just("not"), range: tie("range") }),
    record({ kind: fc.constantFrom("and", "or"), ranges: few(tie("range")) }),
  ),
}));

const value: fc.Arbitrary<Term> = fc.oneof(
  record({ kind: just("variable"), name: text }),
  record({ kind: just("literal"), literal }),
);
const individual = record({
  kind: just("individual"),
  name: fc.oneof(
    iri,
    text.map((label) => `_:${label}`),
  ),
});
const term: fc.Arbitrary<Term> = fc.oneof(value, individual);
const comparison = fc.constantFrom<Comparison>("=", "!=", "<", "<=", "!<", "!<=");

const headAtom: fc.Arbitrary<HeadAtom> = fc.oneof(
  record({ kind: just("predicate"), predicate, terms: few(term) }),
  record({ kind: just("equal"), left: term, right: term }),
  record({ kind: just("range"), term: value, range }),
  record({ kind: just("compare"), comparison, left: value, right: value }),
);

const bodyAtom: fc.Arbitrary<BodyAtom> = fc.oneof(
  { arbitrary: headAtom, weight: 4 },
  record({ kind: just("named"), term }),
  record({ kind: just("builtin"), iri: just(`${SWRLB}add`), terms: few(term) }),
);

function madeSafe(rule: Rule): Rule {
  const terms = atomsOf(rule)
    .flatMap(termsOf)
    .filter(({ kind }) => kind === "variable");
  return terms.length === 0 ? rule : { ...rule, body: [...rule.body, { kind: "predicate", predicate: "_all", terms }] };
}

const atMost = { limit: fc.nat(), predicate, inverse: fc.boolean() };
const sort = fc.constantFrom("individual", "value");
const successor = { predicate: helper, sort };
const implicit = { trigger: predicate, predicate, inverse: fc.boolean() };

/** A rule of the kind that a compiled file sorts by its head. */
const plainRule: fc.Arbitrary<Rule> = fc.tuple(predicate, predicate, predicate, text).map(([a, b, c, name]) => {
  const [x, y]: Term[] = ["X", name].map((one) => ({ kind: "variable", name: one }));
  return {
    head: [{ kind: "predicate", predicate: a, terms: [x] }],
    body: [
      { kind: "predicate", predicate: b, terms: [x, y], stored: true },
      { kind: "predicate", predicate: c, terms: [y] },
    ],
  };
});

/** Safe programs whose names and texts are as awkward as can be. */
export const programs: fc.Arbitrary<Program> = record({
  rules: fc.array(fc.oneof(plainRule, record({ head: few(headAtom), body: few(bodyAtom) }).map(madeSafe))),
  atMost: few(fc.oneof(record(atMost), record({ ...atMost, guard: predicate }))),
  successors: few(fc.oneof(record(successor), record({ ...successor, nested: just(true) }))),
  implicit: few(fc.oneof(record(implicit), record({ ...implicit, filler: predicate }))),
  prefixes: fc.dictionary(fc.oneof(text, fc.constantFrom("", "xsd")), namespace, { maxKeys: 3, noNullPrototype: true }),
  signature: record({
    classes: few(iri),
    objectProperties: few(iri),
    dataProperties: few(iri),
    annotationProperties: few(iri),
  }),
  ontologies: few(iri),
  gaps: few(record({ kind: text, subject: text })),
  axioms: few(text),
  compiledBy: fc.constantFrom("skolem", "pure", undefined),
});
