import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { WAYS } from "./testing/engines.ts";
import { problemOf, queryOf } from "./testing/problem.ts";

/* Beside each `.dlp` stands an `.out`: `inconsistent`, or queries that start with `?-`, each followed by its answers. */

const folder = join(import.meta.dirname, "fixtures");
const read = (name) => readFileSync(join(folder, name), "utf8");

describe.each(readdirSync(folder).filter((name) => name.endsWith(".dlp")))("%s", (name) => {
  const expected = read(name.replace(/dlp$/, "out")).trim();
  const queries = [...expected.matchAll(/^\?- (.*)\.$/gm)].map(([, text]) => text);

  test.each(Object.entries(WAYS))("%s", (_, way) => {
    const answers = way(problemOf(read(name)), queries.map(queryOf), false);
    const lines = answers?.flatMap((rows, index) => [`?- ${queries[index]}.`, ...rows.map((row) => row || "yes")]);
    expect(lines?.join("\n") ?? "inconsistent").toBe(expected);
  });
});
