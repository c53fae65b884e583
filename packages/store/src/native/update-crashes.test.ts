import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { copyFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Store } from "../index.ts";
import { decode, factsOf, scratchFolder } from "../testing/facts.ts";
import { bundle } from "../testing/processes.ts";

const KILLS = Number(process.env.KILLS ?? 12);
const ROUNDS = 5;

/** The round that a database is at, after making sure that its facts, its verdict and its merges are all of a piece. */
function roundOf(file, old) {
  const store = Store.open(file);
  const snapshot = store.snapshot();
  const facts = factsOf(snapshot);
  const named = (name) => facts.filter(([predicate]) => predicate === name);
  const round = Number(named("x:Round")[0]?.[1].slice(2) ?? 0);
  expect([named("x:Round").length, named("x:bulk").length]).toEqual([Math.min(round, 1), 100 * round]);
  expect(facts.filter(([name]) => !["x:Round", "x:bulk"].includes(name))).toEqual(old ?? facts);
  expect(snapshot.ledger !== undefined, "migrated").toBe(round > 0);

  const standing = snapshot.ledger?.recall("key");
  expect(standing !== undefined).toBe(round > 0);
  if (standing) {
    const { value, merges, since } = standing;
    const changed = (some, name) =>
      some.filter((one) => one.name === name).flatMap(({ arity, rows }) => decode(snapshot, arity, [rows]));
    const behind = round - Number(value.slice(2));
    expect(changed(since.added, "x:bulk")).toHaveLength(100 * behind);
    expect(changed(since.removed, "x:Round")).toEqual(behind > 0 ? [[value]] : []);
    expect(decode(snapshot, 2, merges.all())).toEqual([[value, value]]);
  }
  store.close();
  return { round, facts };
}

test.skipIf(process.platform === "win32")(
  "a kill during a migration or an update leaves one whole state, and no verdict of other facts",
  async () => {
    const [folder, script] = [scratchFolder(), bundle("update-process.ts")];
    const oldDatabase = (name) => {
      copyFileSync(new URL("by-spelling/fixtures/version-1.db", import.meta.url), join(folder, name));
      return join(folder, name);
    };
    const { facts } = roundOf(oldDatabase("old.db"));
    const whole = oldDatabase("whole.db");
    const duration = Number(
      execFileSync(process.execPath, [script, whole, `${ROUNDS}`], { encoding: "utf8" }).split("\n")[1],
    );
    expect(roundOf(whole, facts).round).toBe(ROUNDS);

    const reached: number[] = [];
    for (const percent of fc.sample(fc.noBias(fc.integer({ min: 0, max: 100 })), { seed: 6, numRuns: KILLS })) {
      const file = oldDatabase(`${reached.length}.db`);
      const updating = spawn(process.execPath, [script, file, "1000"]);
      const exit = once(updating, "exit");
      await once(updating.stdout, "data");
      setTimeout(() => updating.kill("SIGKILL"), (duration * percent) / 100);
      expect((await exit)[1]).toBe("SIGKILL");
      reached.push(roundOf(file, facts).round);
    }
    expect(new Set(reached).size).toBeGreaterThan(1);
  },
  KILLS * 10_000,
);
