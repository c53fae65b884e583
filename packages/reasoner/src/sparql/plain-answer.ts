import { type BodyAtom, DIFFERENT_FROM, SAME_AS, type Term } from "@tyto/dlp";
import type { EntityKind } from "@tyto/owl";
import { BOTTOM_DATA_PROPERTY, BOTTOM_OBJECT_PROPERTY, NOTHING, THING, TOP_OBJECT_PROPERTY } from "@tyto/owl";
import { isBlank, isLiteral, RDF_TYPE } from "../data/predicates.ts";
import type { Job } from "../job.ts";
import { Names } from "../reasoning/names.ts";
import type { Reasoner } from "../reasoning/reasoner.ts";
import type { Row, Table, Truth } from "../results/result.ts";
import { constant, variable, variablesOf } from "../schema/atoms.ts";
import { isReserved } from "../schema/signature.ts";
import { classAtom, match, propertyAtoms } from "../tasks/match.ts";
import { isAbsolute, isVariable, type PatternTerm, type PlainQuery, type TriplePattern } from "./plain.ts";

const BUILT_IN: ReadonlySet<string> = new Set([
  THING,
  NOTHING,
  SAME_AS,
  DIFFERENT_FROM,
  TOP_OBJECT_PROPERTY,
  BOTTOM_OBJECT_PROPERTY,
  BOTTOM_DATA_PROPERTY,
]);

const isName = (term: PatternTerm): boolean => !isVariable(term) && !isBlank(term) && !isLiteral(term);

/** The pattern asks about one named class or property, and not about the schema or annotations. */
export function isAboutFacts([, predicate, object]: TriplePattern, { vocabulary }: Reasoner): boolean {
  const name = predicate === RDF_TYPE ? object : predicate;
  if (BUILT_IN.has(name) || vocabulary.classes.has(name) || vocabulary.properties.has(name)) return true;
  return isName(name) && !isReserved(name) && !vocabulary.isAnnotation(name);
}

export function answerPlain(reasoner: Reasoner, query: PlainQuery, job: Job): Table | Truth {
  const { form, variables, distinct, offset, limit } = query;
  const { gaps } = reasoner.theory;
  const body = bodyOf(query.patterns, reasoner, job);
  const inBody = variablesOf(body);
  const bound = variables.filter((name) => inBody.includes(name));
  const repeats = form === "select" ? !distinct : offset > 0;
  const rows = window(match(reasoner, { variables: bound, body }, job, { repeats }), offset, limit);
  if (form === "ask") return { kind: "boolean", value: !rows.next().done, gaps };
  return {
    kind: "solutions",
    variables,
    rows: bound.length < variables.length ? spread(rows, bound, variables) : rows,
    gaps,
  };
}

/** The atoms of patterns that are about facts. An unknown name gets a warning, and matches nothing. */
export function bodyOf(patterns: readonly TriplePattern[], reasoner: Reasoner, job: Job): BodyAtom[] {
  const { vocabulary } = reasoner;
  const names = new Names(vocabulary);
  const warned = new Set<string>();
  const resolve = (iri: string, isKnown: boolean, ...kinds: EntityKind[]): string => {
    if (isKnown || BUILT_IN.has(iri) || warned.has(iri)) return iri;
    if (!isAbsolute(iri) && names.lookUp(iri, kinds).length > 0) return names.resolve(iri, kinds).iri;
    warned.add(iri);
    // The nearest individuals would take a pass over all the data.
    job.warn(kinds[0] === "individual" ? `unknown individual <${iri}>` : names.describeUnknown(`<${iri}>`, kinds));
    return iri;
  };
  const termFor = (term: PatternTerm): Term => {
    if (isLiteral(term)) return constant(term);
    if (isName(term)) return constant(resolve(term, vocabulary.hasIndividual(term), "individual"));
    return variable(isBlank(term) ? term : term.slice(1));
  };
  return patterns.flatMap(([subject, predicate, object]) => {
    if (predicate === RDF_TYPE)
      return classAtom(resolve(object, vocabulary.classes.has(object), "class"), termFor(subject));
    const property = resolve(predicate, vocabulary.properties.has(predicate), "objectProperty", "dataProperty");
    return propertyAtoms(property, termFor(subject), termFor(object));
  });
}

/** OFFSET and LIMIT. It gives no empty batch. */
function* window(batches: Iterable<readonly Row[]>, offset: number, limit: number): Generator<readonly Row[]> {
  let position = 0;
  for (const batch of batches) {
    const part = batch.slice(Math.max(0, offset - position), offset + limit - position);
    if (part.length > 0) yield part;
    position += batch.length;
    if (position >= offset + limit) return;
  }
}

/** Leaves a hole for each selected variable that the pattern does not have. */
function* spread(batches: Iterable<readonly Row[]>, from: readonly string[], to: readonly string[]): Iterable<Row[]> {
  const columns = to.map((name) => from.indexOf(name));
  for (const batch of batches) yield batch.map((row) => columns.map((column) => row[column]));
}
