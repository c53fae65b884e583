import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { XSD } from "@tyto/datatypes";
import type { Rows } from "@tyto/dlp";
import { onTestFinished } from "vitest";
import { type Snapshot, Store, type WriteMode } from "../index.ts";

export type Fact = readonly [predicate: string, subject: string, object?: string];

export const typed = (lexical: string, type: string) => `"${lexical}"^^${XSD}${type}`;

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "tyto-store-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function openStore(file: string) {
  const store = Store.open(file, { create: true });
  onTestFinished(() => store.close());
  return store;
}

export function write(store: Store, facts: readonly Fact[], mode: WriteMode = "add") {
  const writer = store.write(mode);
  for (const [predicate, subject, object] of facts) writer.fact(predicate, subject, object);
  return writer.commit();
}

/** Rows as arrays of nodes, sorted and each once. */
export function decode(snapshot: Snapshot, arity: number, rows: Rows): string[][] {
  const found = new Set<string>();
  for (const batch of rows) {
    const nodes = snapshot.nodesOf(batch);
    for (let at = 0; at < nodes.length; at += arity) found.add(JSON.stringify(nodes.slice(at, at + arity)));
  }
  return [...found].sort().map((row) => JSON.parse(row));
}

export function factsOf(snapshot: Snapshot): string[][] {
  return snapshot
    .predicates()
    .flatMap((p) => decode(snapshot, p.arity, snapshot.scan(p)).map((row) => [p.name, ...row]))
    .sort();
}

export function probe(snapshot: Snapshot, name: string, arity: 1 | 2, column: 0 | 1, ...keys: string[]) {
  const ids = Int32Array.from(keys, (key) => snapshot.idOf(key));
  return decode(snapshot, arity, snapshot.probe({ name, arity, count: 1 }, column, ids));
}

export function spellingsOf(snapshot: Snapshot, predicate: string, subject: string, literal: string) {
  return snapshot.spellings(predicate, snapshot.idOf(subject), snapshot.idOf(literal)).sort();
}
