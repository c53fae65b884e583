import Database from "better-sqlite3";
import { individual, NAMESPACE, TYPE, term } from "../workload.ts";
import { institutes } from "./institutes.ts";
import { type Column, TABLES, type Table } from "./tables.ts";

/** Writes the university as ordinary tables, with an index on every foreign key and every column of classes. */
export function writeTables(size: number, seed: number, file: string): void {
  const database = new Database(file);
  database.transaction(() => {
    const inserts = TABLES.map((table) => {
      database.exec(definitionOf(table));
      return database.prepare(`INSERT INTO ${table.name} VALUES (?${", ?".repeat(table.columns.length)})`);
    });
    for (const institute of institutes(size, seed)) {
      for (const [at, { rows }] of TABLES.entries()) for (const row of rows(institute)) inserts[at].run(row);
    }
    for (const { name: table, columns } of TABLES) {
      for (const { name, kind } of columns) {
        if (kind !== "text") database.exec(`CREATE INDEX ${table}_${name} ON ${table} (${name})`);
      }
    }
    database.exec("ANALYZE");
  })();
  database.close();
}

function definitionOf({ name, about, columns }: Table): string {
  const parts = columns.map(
    (column) => `${column.name} ${column.kind === "reference" ? `INTEGER REFERENCES ${column.to}` : "TEXT"}`,
  );
  const key = about ? `id, ${columns[0].name}` : "id";
  return `CREATE TABLE ${name} (${["id INTEGER", ...parts].join(", ")}, PRIMARY KEY (${key}))`;
}

/** The R2RML under which those tables are the university's triples. */
export function mapping(): string {
  const maps = TABLES.map(({ name, about = name, type, columns }) => {
    const subject = `rr:template "${individual(about, "{id}")}"${type ? ` ; rr:class :${type}` : ""}`;
    const parts = [`[] rr:logicalTable [ rr:tableName "${name}" ]`, `rr:subjectMap [ ${subject} ]`];
    return `${[...parts, ...columns.map(mapOf)].join(" ;\n  ")} .\n`;
  });
  return [`@prefix rr: <http://www.w3.org/ns/r2rml#> .\n@prefix : <${NAMESPACE}> .\n`, ...maps].join("\n");
}

function mapOf(column: Column): string {
  const pair = (predicate: string, object: string): string =>
    `rr:predicateObjectMap [ rr:predicate <${predicate}> ; rr:objectMap [ ${object} ] ]`;
  const slot = `{${column.name}}`;
  if (column.kind === "class") return pair(TYPE, `rr:template "${term(slot)}"`);
  if (column.kind === "text") return pair(term(column.name), `rr:column "${column.name}"`);
  return pair(term(column.name), `rr:template "${individual(column.to, slot)}"`);
}
