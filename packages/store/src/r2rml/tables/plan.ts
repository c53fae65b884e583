import { OWL, RDF } from "@tyto/datatypes";
import { HU, type Node, Sort, type StoredPredicate } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import { sortOfNode } from "../../literals.ts";
import { predicateKey } from "../../predicate-key.ts";
import { type Database, statementsOf } from "../../sqlite/connection.ts";
import type { Mapping, TermMap, TriplesMap } from "../mapping/model.ts";
import { cellOf, type SqlValue } from "../terms/cells.ts";
import { generatorFor } from "../terms/generate.ts";
import { withRow } from "./locate.ts";
import { type Selection, whereOf } from "./selection.ts";
import { Catalog, type Column, columnOf, type Fail, type Table } from "./table.ts";

/** One source of a predicate's facts: each selected row gives a fact, with a term map for each argument. */
export interface View extends Selection {
  readonly terms: readonly TermMap<Column>[];
}

export interface MappedPredicate extends StoredPredicate {
  readonly views: readonly View[];
}

/** By `predicateKey`. */
export type Plan = ReadonlyMap<string, MappedPredicate>;

const UNKNOWN_COLLATION =
  "whose collation only its application has; to compare bytes, select it with COLLATE BINARY in an rr:sqlQuery";

const EVERYTHING = new Set([`${OWL}Thing`, `${OWL}NamedIndividual`]);

/** Binds a mapping to a database, and sorts what it says by predicate. */
export function planMapping(mapping: Mapping, database: Database): Plan {
  const catalog = new Catalog(database);
  const plan = new Map<string, MappedPredicate>();
  const add = (name: string, selection: Selection, terms: readonly TermMap<Column>[]): void => {
    if (selection.estimatedRows === 0) return;
    const predicate = { name, arity: terms.length as 1 | 2 };
    const { count = 0, views = [] } = plan.get(predicateKey(predicate)) ?? {};
    const view = { ...selection, terms, conditions: [...selection.conditions, ...notNull(terms)] };
    plan.set(predicateKey(predicate), { ...predicate, count: count + view.estimatedRows, views: [...views, view] });
  };
  for (const triplesMap of mapping.triplesMaps) {
    for (const { selection, subject, predicate, object } of patternsOf(triplesMap, mapping, catalog)) {
      for (const [property, rows] of partition(selection, predicate, subject, database)) {
        if (property !== `${RDF}type` || !makesIris(object)) add(property, rows, [subject, object]);
        else {
          for (const [type, members] of partition(rows, object, subject, database)) {
            add(EVERYTHING.has(type) ? HU : type, members, [subject]);
          }
        }
      }
    }
  }
  return plan;
}

interface Pattern {
  readonly selection: Selection;
  readonly subject: TermMap<Column>;
  readonly predicate: TermMap<Column>;
  readonly object: TermMap<Column>;
}

function patternsOf(triplesMap: TriplesMap, mapping: Mapping, catalog: Catalog): Pattern[] {
  const failIn =
    ({ name, origin }: TriplesMap): Fail =>
    (reason) => {
      throw new InputError(`${name}: ${reason}`, { file: origin.file });
    };
  const fail = failIn(triplesMap);
  const table = catalog.find(triplesMap.table, fail);
  const own = (map: TermMap): TermMap<Column> => bind(map, table, "child", fail);
  const { estimatedRows } = table;
  const all = { table, from: `${table.sql} AS child`, conditions: [], parameters: [], estimatedRows };
  const subject = own(triplesMap.subject);
  triplesMap.graphs.forEach(own);
  return triplesMap.pairs.map((pair) => {
    const predicate = own(pair.predicate);
    if (pair.object.kind !== "reference") return { selection: all, subject, predicate, object: own(pair.object) };
    const parent = mapping.triplesMaps[pair.object.parent];
    const parentTable = catalog.find(parent.table, failIn(parent));
    if (pair.object.joins.length === 0) {
      if (parentTable !== table)
        fail(`its parent, ${parent.name}, has another logical table, so it needs an rr:joinCondition`);
      return { selection: all, subject, predicate, object: own(parent.subject) };
    }
    const conditions = pair.object.joins.map((join) => {
      const [from, to] = [
        columnOf(table, "child", join.child, fail),
        columnOf(parentTable, "parent", join.parent, fail),
      ];
      const uncollated = [from, to].find(({ lacksCollation }) => lacksCollation);
      if (uncollated) fail(`it joins on ${uncollated.label}, ${UNKNOWN_COLLATION}`);
      // SQLite compares by the collation of the left side, and a foreign key holds by that of its parent.
      return catalog.refers(table, from, parentTable) ? `${to.sql} = ${from.sql}` : `${from.sql} = ${to.sql}`;
    });
    const selection = { ...all, from: `${all.from}, ${parentTable.sql} AS parent`, conditions };
    return { selection, subject, predicate, object: bind(parent.subject, parentTable, "parent", failIn(parent)) };
  });
}

function bind(map: TermMap, table: Table, alias: string, fail: Fail): TermMap<Column> {
  return map.kind === "constant"
    ? map
    : { ...map, columns: map.columns.map((name) => columnOf(table, alias, name, fail)) };
}

function makesIris(map: TermMap<Column>): boolean {
  return map.kind === "constant" ? sortOfNode(map.node) === Sort.iri : map.termType === "iri";
}

function notNull(maps: readonly TermMap<Column>[]): string[] {
  return maps.flatMap(({ columns }) => columns.map(({ sql }) => `${sql} IS NOT NULL`));
}

/** Splits rows by the term that a map makes of them. If that depends on the data, it takes one pass over its columns. */
function partition(
  selection: Selection,
  map: TermMap<Column>,
  subject: TermMap<Column>,
  database: Database,
): [Node, Selection][] {
  const generate = generatorFor(map);
  if (map.columns.length === 0) return [[generate([]), selection]];
  // To SQLite 1 and 1.0 are equal, and under some collations "a" and "A"; but they make different terms.
  const exact = map.columns.flatMap(({ sql }) => [`${sql} COLLATE BINARY`, `typeof(${sql})`]);
  const where = whereOf([...selection.conditions, ...notNull([map])]);
  const query = `SELECT count(*), ${exact.join()} FROM ${selection.from} ${where} GROUP BY ${exact.join()}`;
  const groups = database.prepare(query).raw().safeIntegers().all(selection.parameters) as SqlValue[][];
  return groups.map(([count, ...key]) => {
    const values = key.filter((_, at) => at % 2 === 0);
    const tests = [...map.columns.map(({ sql }) => sql), ...exact].map((expression) => `${expression} = ?`);
    const conditions = [...selection.conditions, ...tests];
    const parameters = [...selection.parameters, ...values, ...key];
    try {
      return [generate(values.map(cellOf)), { ...selection, conditions, parameters, estimatedRows: Number(count) }];
    } catch (error) {
      throw withRow(error, statementsOf(database), selection, subject.columns);
    }
  });
}
