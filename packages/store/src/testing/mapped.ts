import { join } from "node:path";
import { onTestFinished } from "vitest";
import { openMapped } from "../index.ts";
import { connect } from "../sqlite/connection.ts";
import { scratchFolder } from "./facts.ts";

const PREFIXES = `@prefix rr: <http://www.w3.org/ns/r2rml#> . @prefix : <x:> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> . @prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .\n`;

export function userDatabase(sql: string) {
  const file = join(scratchFolder(), "own.db");
  connect(file).exec(sql).close();
  return file;
}

export async function mapped(database: string, turtle: string, base?: string) {
  const source = await openMapped(database, { file: "mapping.ttl", text: PREFIXES + turtle, base });
  onTestFinished(() => source.close());
  return source;
}

/** A triples map over the table `t`, with an object map for each property. */
export function mapOfT(subject: string, objects: Record<string, string> = {}, table = 'rr:tableName "t"') {
  const pairs = Object.entries(objects).map(
    ([property, object]) => `; rr:predicateObjectMap [ rr:predicate ${property} ; rr:objectMap [ ${object} ] ]`,
  );
  return `[] rr:logicalTable [ ${table} ] ; rr:subjectMap [ ${subject} ] ${pairs.join(" ")} .\n`;
}
