import { type Id, Sort, sortOf } from "@tyto/dlp";
import { Irregularities } from "../literals.ts";
import type { Irregularity } from "../model.ts";
import { chunksOf, columnOf, NO_ROWS, sortDistinct } from "../rows.ts";
import type { Change, Variant } from "../writing/transaction.ts";
import { FACT_TABLES, insertRows, probeFacts, type Sql, scanFacts, selectNodes } from "./bulk.ts";

const CHUNK_INTEGERS = 1 << 14;

/** The pairs in `@pairs`, a JSON array of two-element arrays. */
const PAIRS = "SELECT value ->> 0 AS subject, value ->> 1 AS object FROM json_each(@pairs)";

export function addFacts(sql: Sql, change: Change): number {
  const { name, arity } = change;
  sql("INSERT OR IGNORE INTO predicate (name, arity, count) VALUES (?, ?, 0)").run(name, arity);
  const predicate = findPredicate(sql, change) as number;
  const rows = sortDistinct(change.rows, arity);
  if (arity === 2 && anySpelling(sql)) listUsualSpellings(sql, predicate, rows);
  let added = insertRows(sql, FACT_TABLES[arity], arity, rows, predicate);
  for (const variant of change.variants) added += addVariant(sql, predicate, variant);
  recordIrregularities(sql, predicate, change.irregularities);
  sql("UPDATE predicate SET count = count + ? WHERE id = ?").run(added, predicate);
  return added;
}

export function removeFacts(sql: Sql, change: Change): number {
  const predicate = findPredicate(sql, change);
  if (predicate === undefined) return 0;
  const spelled = anySpelling(sql);
  const rows = sortDistinct(change.rows, change.arity);
  let removed = 0;
  for (let at = 0; at < rows.length; at += change.arity) {
    if (change.arity === 1) {
      removed += sql("DELETE FROM unary WHERE predicate = ? AND subject = ?").run(predicate, rows[at]).changes;
      continue;
    }
    const fact = [predicate, rows[at], rows[at + 1]];
    removed += sql("DELETE FROM binary WHERE predicate = ? AND subject = ? AND object = ?").run(fact).changes;
    if (spelled) sql("DELETE FROM spelling WHERE predicate = ? AND subject = ? AND object = ?").run(fact);
  }
  if (change.irregularities.length > 0) reviewIrregularities(sql, predicate);
  sql("UPDATE predicate SET count = count - ? WHERE id = ?").run(removed, predicate);
  return removed;
}

export function anySpelling(sql: Sql): boolean {
  return sql("SELECT 1 FROM spelling LIMIT 1").get() !== undefined;
}

/** Those of some rows that the database has. */
export function storedAmong(sql: Sql, change: Change, rows: Int32Array): Int32Array {
  const predicate = findPredicate(sql, change);
  if (predicate === undefined) return NO_ROWS;
  if (change.arity === 1) return probeFacts(sql, predicate, 1, 0, rows);
  const stored = sql("SELECT 1 FROM binary WHERE predicate = ? AND subject = ? AND object = ?");
  const found: Id[] = [];
  for (let at = 0; at < rows.length; at += 2) {
    if (stored.get(predicate, rows[at], rows[at + 1])) found.push(rows[at], rows[at + 1]);
  }
  return Int32Array.from(found);
}

export function findPredicate(sql: Sql, { name, arity }: Pick<Change, "name" | "arity">): number | undefined {
  return sql("SELECT id FROM predicate WHERE name = ? AND arity = ?").pluck().get(name, arity) as number | undefined;
}

/** Those of `rows` that have a list of spellings are now written in the usual way too. */
function listUsualSpellings(sql: Sql, predicate: number, rows: Int32Array): void {
  const statement = sql(`INSERT OR IGNORE INTO spelling
    SELECT pair.object, pair.subject, @predicate, (SELECT node FROM term WHERE id = pair.object) FROM (${PAIRS}) AS pair
    WHERE EXISTS (SELECT 1 FROM spelling WHERE object = pair.object AND subject = pair.subject AND predicate = @predicate)`);
  for (const chunk of chunksOf(rows, CHUNK_INTEGERS)) {
    const pairs: Id[][] = [];
    for (let at = 0; at < chunk.length; at += 2) {
      if (sortOf(chunk[at + 1]) === Sort.literal) pairs.push([chunk[at], chunk[at + 1]]);
    }
    if (pairs.length > 0) statement.run({ predicate, pairs: JSON.stringify(pairs) });
  }
}

function addVariant(sql: Sql, predicate: number, { subject, object, spelling, usual }: Variant): number {
  const added = sql("INSERT OR IGNORE INTO binary VALUES (?, ?, ?)").run(predicate, subject, object).changes;
  const fact = [object, subject, predicate];
  const list = sql("INSERT OR IGNORE INTO spelling VALUES (?, ?, ?, ?)");
  if (added === 0 && !sql("SELECT 1 FROM spelling WHERE object = ? AND subject = ? AND predicate = ?").get(fact)) {
    list.run(fact, usual);
  }
  list.run(fact, spelling);
  return added;
}

function recordIrregularities(sql: Sql, predicate: number, irregularities: readonly Irregularity[]): void {
  for (const { kind, datatype } of irregularities) {
    sql("INSERT OR IGNORE INTO irregular VALUES (?, ?, ?)").run(predicate, kind, datatype);
  }
}

/** An irregular literal has gone, and may have been the last of its kind. */
function reviewIrregularities(sql: Sql, predicate: number): void {
  const left = new Irregularities();
  for (const pairs of scanFacts(sql, predicate, 2)) left.inspect(selectNodes(sql, sortDistinct(columnOf(pairs, 1), 1)));
  sql("DELETE FROM irregular WHERE predicate = ?").run(predicate);
  recordIrregularities(sql, predicate, left.list());
}
