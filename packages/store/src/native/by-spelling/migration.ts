import { XSD } from "@tyto/datatypes";
import { type Id, type Node, Sort } from "@tyto/dlp";
import { hashOf } from "../../writing/batch.ts";
import type { Sql } from "../bulk.ts";
import { isHeldBySpelling, isSpelling, Values } from "./literals.ts";

const TERMS_AT_ONCE = 4096;

/**
 * Gives the literals that version 1 held by spelling their values, so that its tables are as a fresh load leaves them.
 * A term that only spells the value of an earlier one stays, but neither a fact nor a hash leads to it.
 */
export function giveValues(sql: Sql): void {
  const unknown = sql("SELECT predicate, datatype FROM irregular WHERE kind = 'unknownDatatype'").raw().all();
  const stale = (unknown as [number, string][]).filter(([, datatype]) => isHeldBySpelling(datatype));
  const predicates = new Set(stale.map(([predicate]) => predicate));
  for (const row of stale) sql("DELETE FROM irregular WHERE predicate = ? AND datatype = ?").run(row);

  const values = new Values();
  for (const [id, node] of spellingsIn(sql)) {
    const { key, order, irregularity, first } = values.add(id, node);
    if (first !== id || key !== node) sql("DELETE FROM term_hash WHERE hash = ? AND id = ?").run(hashOf(node), id);
    if (first !== id) {
      for (const predicate of predicates) moveFacts(sql, { predicate, id, first });
    } else if (irregularity) {
      const noting = `INSERT OR IGNORE INTO irregular
        SELECT predicate, @kind, @datatype FROM binary WHERE predicate = @predicate AND object = @id LIMIT 1`;
      for (const predicate of predicates) sql(noting).run({ ...irregularity, predicate, id });
    } else {
      sql("INSERT OR IGNORE INTO term_hash VALUES (?, ?)").run(hashOf(key), id);
      if (order !== undefined) sql("INSERT OR IGNORE INTO term_order VALUES (?, ?)").run(order, id);
    }
  }
}

/** Also the terms whose facts were removed, since a later load finds them again. */
function* spellingsIn(sql: Sql): Generator<[Id, Node]> {
  const query = sql(`SELECT id, node FROM term
    WHERE id > ? AND id & 3 = ${Sort.literal} AND instr(CAST(node AS BLOB), CAST(? AS BLOB)) ORDER BY id LIMIT ${TERMS_AT_ONCE}`);
  for (let after = -1; ; ) {
    const terms = query.raw().all(after, `"^^${XSD}`) as [Id, Node][];
    yield* terms.filter(([, node]) => isSpelling(node));
    if (terms.length < TERMS_AT_ONCE) return;
    after = terms[TERMS_AT_ONCE - 1][0];
  }
}

/** The facts of the term `id` become facts of `first`, and each keeps the spellings that it was written in. */
function moveFacts(sql: Sql, move: { predicate: number; id: Id; first: Id }): void {
  const run = (statement: string): number => sql(statement).run(move).changes;
  const moving = "FROM binary AS f WHERE f.predicate = @predicate AND f.object = @id";
  const spelt = (term: string): string =>
    `INSERT OR IGNORE INTO spelling SELECT @first, subject, @predicate, (SELECT node FROM term WHERE id = ${term}) ${moving}`;
  const isIn = (table: string): string =>
    `EXISTS (SELECT 1 FROM ${table} WHERE predicate = @predicate AND subject = f.subject AND object = @first)`;
  run(`${spelt("@first")} AND ${isIn("binary")} AND NOT ${isIn("spelling")}`);
  if (run(spelt("@id")) === 0) return;
  const added = run(`INSERT OR IGNORE INTO binary SELECT predicate, subject, @first ${moving}`);
  const removed = run("DELETE FROM binary WHERE predicate = @predicate AND object = @id");
  sql("UPDATE predicate SET count = count + ? WHERE id = ?").run(added - removed, move.predicate);
}
