import type { Term } from "@rdfjs/types";
import type { Algebra } from "@traqula/algebra-transformations-1-1";
import { isKnownDatatype } from "@tyto/datatypes";
import { type Gap, type Node, SAME_AS } from "@tyto/dlp";
import { admitGaps, isReserved, Names, RDF_TYPE, type Reasoner } from "@tyto/knowledge";
import { Limits } from "@tyto/limits";
import { isBlank, isLiteral, type Result, type Triple } from "@tyto/results";
import { matching, UNSEEDED } from "./algebra/plan.ts";
import { Planner } from "./algebra/planner.ts";
import { isTerm, nameOf, nodeOf, partsOf, patternTermOf } from "./algebra/terms.ts";
import { errorAtName, type ParsedQuery, translate } from "./algebra/translate.ts";
import { EntailedGraph } from "./graph/entailed.ts";
import { isVariable, type PatternTerm } from "./plain.ts";
import { mapBatches, type Solution, type Solutions } from "./solutions.ts";

/** Any query of SPARQL 1.1. Whatever is wrong with it, or with the knowledge base, is thrown before the first row. */
export async function answerFull(reasoner: Reasoner, query: ParsedQuery, outer: Limits): Promise<Result> {
  const { limits, until } = readAhead(outer);
  const names = new Names(reasoner.vocabulary);
  const { form, pattern } = takeApart(translate(query, names));
  reasoner.consistent(limits);
  const graph = new EntailedGraph(reasoner, limits, (iri) => {
    const reason = `patterns over ${names.short(iri)} are not answered; of the schema, ask for subclasses, subproperties, equivalents and declarations, or use entails`;
    throw errorAtName(query, iri, reason);
  });
  const plan = await new Planner(graph, { limits, now: new Date(), base: query.context.base }).plan(pattern);
  const unreached = graph.hasOpenPattern ? outOfRange(pattern, reasoner) : [];
  const gaps = admitGaps(
    [...(graph.goesBeyondFacts ? reasoner.allGaps() : reasoner.theory.gaps), ...unreached],
    reasoner.settings,
  );
  const solutions = plan.run(UNSEEDED);

  switch (form?.type) {
    case "ask":
      for await (const batch of until(solutions)) if (batch.length > 0) return { kind: "boolean", value: true, gaps };
      return { kind: "boolean", value: false, gaps };
    case "construct":
      return { kind: "triples", triples: until(construct(form.template, solutions)), gaps };
    case "describe":
      return {
        kind: "triples",
        triples: until(describe(form.terms.map(patternTermOf), solutions, graph, limits)),
        gaps,
      };
    default: {
      const columns = columnsOf(query, plan.variables);
      const rows = mapBatches(solutions, (batch) => batch.map((each) => columns.map((name) => each[name])));
      return { kind: "solutions", variables: columns.map((name) => name.slice(1)), rows: until(rows), gaps };
    }
  }
}

/** Comunica reads ahead. What it has begun must not go on once the answer is complete, or is no longer wanted. */
function readAhead(outer: Limits): {
  limits: Limits;
  until<Batch>(answer: AsyncIterable<Batch>): AsyncIterable<Batch>;
} {
  const over = new AbortController();
  return {
    limits: new Limits({
      signal: over.signal,
      checkpoint: () => outer.checkpoint(),
      onWarning: (text) => outer.warn(text),
    }),
    async *until(answer) {
      try {
        yield* answer;
      } finally {
        over.abort();
      }
    },
  };
}

type Form = Algebra.Ask | Algebra.Construct | Algebra.Describe;

/** LIMIT and OFFSET count solutions, though the algebra may have them above the form. SELECT has no form. */
function takeApart(query: Algebra.Operation): { form?: Form; pattern: Algebra.Operation } {
  if (query.type === "ask" || query.type === "construct" || query.type === "describe") {
    return { form: query, pattern: query.input };
  }
  if (query.type !== "slice") return { pattern: query };
  const { form, pattern } = takeApart(query.input);
  return { form, pattern: { ...query, input: pattern } };
}

/** The algebra has the variables of `SELECT *` by the alphabet. They are shown in the order in which they first stand. */
function columnsOf({ syntax, text }: ParsedQuery, variables: readonly string[]): readonly string[] {
  if (syntax.subType !== "select" || syntax.variables[0].type !== "wildcard") return variables;
  const written = [...text.matchAll(/[?$]([\p{L}\p{N}_]+)/gu)].map(([, name]) => `?${name}`);
  return variables.toSorted((one, other) => written.indexOf(one) - written.indexOf(other));
}

/** Reserved terms that the query hopes to meet as the value of a variable class or property, and never will. */
function outOfRange(pattern: Algebra.Operation, { vocabulary }: Reasoner): Gap[] {
  const hoped = [...(partsOf(pattern) as Iterable<Algebra.Operation>)].filter(
    (part) =>
      part.type === "values" ||
      (part.type === "extend" && "term" in part.expression) ||
      ("operator" in part && ["=", "in", "sameterm"].includes(part.operator)),
  );
  const isInRange = (iri: string): boolean =>
    iri === RDF_TYPE || iri === SAME_AS || vocabulary.properties.has(iri) || vocabulary.isAnnotation(iri);
  return [...partsOf(hoped.map((part) => ({ ...part, input: undefined })))]
    .filter(isTerm)
    .filter(({ termType, value }) => termType === "NamedNode" && isReserved(value))
    .filter(({ value }) => !isInRange(value) && !isKnownDatatype(value))
    .map(({ value }) => ({ kind: "term that no variable class or property ranges over", subject: value }));
}

/** Each triple once, less those with an unbound variable and those that RDF does not allow. */
function construct(template: readonly Algebra.Pattern[], solutions: Solutions): AsyncIterable<Triple[]> {
  const seen = new Set<string>();
  let serial = 0;
  const instantiate = (solution: Solution): Triple[] => {
    serial++;
    const nodeFor = (term: Term): Node | undefined => {
      if (term.termType === "BlankNode") return `_:made${serial}_${term.value}`;
      return term.termType === "Variable" ? solution[nameOf(term)] : nodeOf(term);
    };
    return template.flatMap((triple) => {
      const [subject, predicate, object] = [triple.subject, triple.predicate, triple.object].map(nodeFor);
      if (!subject || !predicate || !object || isLiteral(subject) || isLiteral(predicate) || isBlank(predicate))
        return [];
      return seen.size < seen.add(`${subject} ${predicate} ${object}`).size ? [[subject, predicate, object]] : [];
    });
  };
  return mapBatches(solutions, (batch) => batch.flatMap(instantiate));
}

/** The facts and annotations that have one of the resources as their subject. */
async function* describe(
  terms: readonly PatternTerm[],
  solutions: Solutions,
  graph: EntailedGraph,
  limits: Limits,
): AsyncIterable<Triple[]> {
  const resources = new Set(terms.filter((term) => !isVariable(term)));
  const variables = terms.filter(isVariable);
  for await (const batch of solutions) {
    for (const solution of batch) for (const name of variables) if (name in solution) resources.add(solution[name]);
  }
  const about = matching([], await graph.pattern(["?s", "?p", "?o"]), limits);
  for await (const batch of about.run([...resources].map((node) => ({ "?s": node })))) {
    yield batch.map((each) => [each["?s"], each["?p"], each["?o"]]);
  }
}
