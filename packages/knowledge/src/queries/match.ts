import {
  type BodyAtom,
  HU,
  type Id,
  type Node,
  type PredicateAtom,
  SAME_AS,
  Sort,
  sortOf,
  type Term,
  variablesOf,
} from "@tyto/dlp";
import type { Answers, Query, Slice } from "@tyto/engine";
import type { Limits } from "@tyto/limits";
import { TOP_OBJECT_PROPERTY } from "@tyto/owl";
import type { Evaluator } from "../consistency/evaluator.ts";
import { classPredicate } from "../facts/predicates.ts";
import { atom } from "../ontology/atoms.ts";
import type { Reasoner } from "../reasoner.ts";
import { spellerFor } from "../values/speller.ts";

const BATCH_ROWS = 2048;

export function classAtom(iri: string, term: Term): BodyAtom {
  return atom(classPredicate(iri), term);
}

export function propertyAtoms(iri: string, subject: Term, object: Term): BodyAtom[] {
  if (iri === SAME_AS) return [{ kind: "equal", left: subject, right: object }];
  return iri === TOP_OBJECT_PROPERTY ? [atom(HU, subject), atom(HU, object)] : [atom(iri, subject, object)];
}

export interface MatchOptions {
  /** Give a row for each binding of all variables, as SELECT does without DISTINCT. */
  readonly repeats?: boolean;
  /** By default, that of the knowledge base. */
  readonly evaluator?: Evaluator;
  /** Slices are cut on the first variable asked for, so no row is in two of them. */
  readonly slice?: Slice;
}

/**
 * The certain answers to a conjunctive query, with literals as they were written. The ids become nodes as the
 * batches are taken, and a broad query is answered only then, part by part. Every variable asked for must be in the body.
 */
export function match(
  reasoner: Reasoner,
  query: Query,
  limits: Limits,
  options: MatchOptions = {},
): Iterable<Node[][]> {
  const evaluator = options.evaluator ?? reasoner.consistent(limits);
  if (query.body.length === 0) return [[[]]];
  // The engine knows a literal by its value. Its spelling depends on whose value it is, so the owner is asked for too.
  const owners = query.variables.map((name) => ownerOf(name, query.body, reasoner));
  const extra = options.repeats ? variablesOf(query.body) : variablesOf(owners.filter((owner) => owner !== undefined));
  const variables = [...new Set([...query.variables, ...extra])];
  const parts = evaluator.answerInParts({ variables, body: query.body }, limits, options.slice);
  const first = parts.next();

  const columns = query.variables.map((name) => variables.indexOf(name));
  const spellers = owners.map((owner) => owner && speller(owner, variables, reasoner, evaluator));
  const isWider = !options.repeats && variables.length > new Set(query.variables).size;
  return batches();

  function* batches(): Iterable<Node[][]> {
    for (let part = first; !part.done; part = parts.next()) {
      yield* batchesOf(isWider ? firstOfEach(part.value, variables.length, columns) : part.value);
    }
  }

  function* batchesOf(kept: Answers): Iterable<Node[][]> {
    const width = variables.length;
    for (let start = 0; start < kept.count; start += BATCH_ROWS) {
      limits.checkpoint();
      const count = Math.min(BATCH_ROWS, kept.count - start);
      const ids = new Int32Array(count * columns.length);
      for (let at = 0; at < ids.length; at++) {
        ids[at] = kept.rows[(start + Math.floor(at / columns.length)) * width + columns[at % columns.length]];
      }
      const nodes = evaluator.nodesOf(ids);
      yield Array.from({ length: count }, (_, row) =>
        spellers.map((spell, column) => {
          const at = row * columns.length + column;
          const isValue = spell && sortOf(ids[at]) === Sort.literal;
          return isValue ? spell(kept.rows, (start + row) * width, ids[at]) : nodes[at];
        }),
      );
    }
  }
}

/** The atom, if any, that may bind the variable to a literal. */
function ownerOf(name: string, body: readonly BodyAtom[], { vocabulary }: Reasoner): PredicateAtom | undefined {
  return body.find((each): each is PredicateAtom => {
    if (each.kind !== "predicate" || vocabulary.declared.objectProperties.includes(each.predicate)) return false;
    const object: Term | undefined = each.terms[1];
    return object?.kind === "variable" && object.name === name;
  });
}

type Speller = (rows: Int32Array, offset: number, value: Id) => Node;

function speller(
  { predicate, terms: [owner] }: PredicateAtom,
  variables: string[],
  { data }: Reasoner,
  evaluator: Evaluator,
): Speller {
  const spell = spellerFor(evaluator, data, predicate);
  const column = owner.kind === "variable" ? variables.indexOf(owner.name) : -1;
  const fixed = owner.kind === "individual" ? data.idOf(owner.name) : 0;
  return (rows, offset, value) => spell(column < 0 ? fixed : rows[offset + column], value);
}

/** One row for each distinct value of `columns`. */
function firstOfEach({ count, rows }: Answers, width: number, columns: readonly number[]): Answers {
  const seen = new Set<string | number>();
  const kept = new Int32Array(rows.length);
  for (let offset = 0; offset < count * width; offset += width) {
    const key = columns.length === 1 ? rows[offset + columns[0]] : columns.map((at) => rows[offset + at]).join();
    if (seen.has(key)) continue;
    kept.set(rows.subarray(offset, offset + width), seen.size * width);
    seen.add(key);
  }
  return { count: seen.size, rows: kept };
}
