import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync, existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Store } from "../index.ts";
import { connect } from "../sqlite/connection.ts";
import { factsOf, openStore, scratchFolder, write } from "../testing/facts.ts";
import { bundle } from "../testing/processes.ts";

const COUNT = 4000;
const OLD = [["x:Old", "x:1"]];
const NEW = Array.from({ length: COUNT }, (_, n) => ["x:new", `x:${n}`, `"${String(n).padEnd(200, ".")}"`]);

/** The facts of a database, which must be sound and know its counts; "none" if there is no file. */
function contents(file) {
  if (!existsSync(file)) return "none";
  const store = Store.open(file);
  const snapshot = store.snapshot();
  const facts = factsOf(snapshot);
  expect(snapshot.predicates().reduce((sum, { count }) => sum + count, 0)).toBe(facts.length);
  store.close();
  const database = connect(file);
  expect(database.pragma("integrity_check", { simple: true })).toBe("ok");
  database.close();
  return JSON.stringify(facts);
}

const CASES = [
  { name: "a first load", mode: "add", before: undefined, after: NEW, kills: 15 },
  { name: "a later load", mode: "add", before: OLD, after: [...OLD, ...NEW], kills: 25 },
  { name: "a removal", mode: "remove", before: [...OLD, ...NEW], after: OLD, kills: 10 },
];

describe.skipIf(process.platform === "win32").each(CASES)("$name", ({ mode, before, after, kills }) => {
  const states = [before, after].map((facts) => (facts ? JSON.stringify(facts.toSorted()) : "none"));

  function setUp() {
    const folder = scratchFolder();
    const file = join(folder, "facts.db");
    const original = join(scratchFolder(), "original.db");
    if (before) write(openStore(original), before);
    const reset = () => (before ? copyFileSync(original, file) : rmSync(file, { force: true }));
    reset();
    return { folder, file, reset, command: [bundle("load-process.ts"), file, mode, String(COUNT)] };
  }

  it("leaves the old facts or the new, wherever it is killed", async () => {
    const { folder, file, reset, command } = setUp();
    const duration = Number(execFileSync(process.execPath, command, { encoding: "utf8" }).split("\n")[1]);
    expect(contents(file)).toBe(states[1]);
    let interrupted = 0;
    for (const percent of fc.sample(fc.noBias(fc.integer({ min: 0, max: 110 })), { seed: 6, numRuns: kills })) {
      reset();
      const load = spawn(process.execPath, command);
      const exit = once(load, "exit");
      await once(load.stdout, "data");
      const timer = setTimeout(() => load.kill("SIGKILL"), (duration * percent) / 100);
      const [, signal] = await exit;
      clearTimeout(timer);
      if (signal) interrupted++;
      expect(states.indexOf(contents(file))).toBeOneOf(signal ? [0, 1] : [1]);
    }
    expect(interrupted).toBeGreaterThan(0);
    write(openStore(file), OLD);
    expect(readdirSync(folder)).toEqual(["facts.db"]);
  }, 120_000);

  it("says so when the disk is full, and leaves the old facts", () => {
    const { folder, file, command } = setUp();
    const limited = ["-c", 'ulimit -f 100; exec "$@"', "sh", process.execPath, ...command];
    expect(execFileSync("sh", limited, { encoding: "utf8" })).toMatch(/LimitError: .*facts\.db: the disk is full/);
    expect(readdirSync(folder)).toEqual(before ? ["facts.db"] : []);
    expect(contents(file)).toBe(states[0]);
  }, 30_000);
});
