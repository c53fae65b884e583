import { once } from "node:events";
import { copyFileSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { createServer } from "node:tls";
import { Redis } from "ioredis";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { builtCommand } from "./testing/command.ts";
import { eventually, freePort, hasRedisServer, startRedis } from "./testing/redis.ts";
import { chain, owls, sites, sorted } from "./testing/shared-work.ts";

const { folder, tyto, start, write } = builtCommand();
const KB = ["reserve.dlp", "sites.db"];
const QUERY = ["query", ...KB, "--class", "SiteWithRoomToGrow"];
const contentOf = (name) => readFileSync(join(folder, name), "utf8");

const running = [];
afterEach(() => Promise.all(running.splice(0).map((each) => each.kill())));

/** A command in the background. Until `read` is called, it blocks once the pipe of its output is full. */
function launch(...words) {
  const child = start(...words);
  const run = {
    child,
    stdout: "",
    stderr: "",
    ended: once(child, "close"),
    async read() {
      child.stdout.setEncoding("utf8").on("data", (text) => (run.stdout += text));
      const [status] = await run.ended;
      return { status, stdout: run.stdout, stderr: run.stderr };
    },
    kill(signal = "SIGKILL") {
      child.kill(signal);
      return run.read();
    },
  };
  child.stderr.on("data", (text) => (run.stderr += text));
  running.push(run);
  return run;
}

async function workersAt(url, count, ...words) {
  const workers = Array.from({ length: count }, () =>
    launch("worker", "--redis", url, "--log-level", "debug", ...words),
  );
  await eventually(() => workers.every(({ stderr }) => stderr.includes("is listening")));
  return workers;
}

beforeAll(() => {
  tyto("compile", "reserve.omn", "-o", "reserve.dlp");
  tyto("load", write("sites.ttl", sites(60)), "--db", "sites.db");
  tyto("load", write("many.ttl", owls(42_000)), "--db", "many.db");
  write("chain.ofn", chain(60));
});

test("with no Redis, or a URL that is not one, the message says so and has no password", async () => {
  const host = `127.0.0.1:${await freePort()}`;
  for (const [words, message] of [
    [[...QUERY, "--redis", `redis://:hunter2@${host}`], `cannot use Redis at ${host}`],
    [["worker", "--redis", `redis://:hunter2@${host}`], `cannot use Redis at ${host}`],
    [[...QUERY, "--redis", `redis://:hunter2/x@${host}`], "needs a URL"],
    [["check", ...KB, `redis://:hunter2@${host}`], "no such file"],
    [["mapping", "sites.db", `--redis=redis://:hunter2@${host}`], "unknown option"],
  ]) {
    const { status, stderr } = tyto(...words);
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
    expect(stderr).not.toContain("hunter2");
  }
});

const given = process.env.TYTO_TEST_REDIS;
if (!hasRedisServer) process.stderr.write("Skipping the tests that start redis-server: it is not installed.\n");

describe.skipIf(!given && !hasRedisServer)("on Redis", () => {
  let url = given;
  let own: Awaited<ReturnType<typeof startRedis>> | undefined;
  let redis: Redis;
  beforeAll(async () => {
    own = given ? undefined : await startRedis();
    url ??= `redis://${own.host}`;
    redis = new Redis(url);
  });
  afterAll(() => {
    redis.disconnect();
    own?.server.kill();
  });

  /** BullMQ's few keys for the queue itself stay. */
  const isTidy = async () =>
    (await redis.keys("*tyto*")).every((key) => /^bull:tyto:(id|meta|events|marker|stalled|stalled-check)$/.test(key));
  const busyOne = (workers) => eventually(() => workers.find(({ stderr }) => stderr.includes("replied")));
  const tookOver = (workers, lost) => {
    const [job] = lost.stderr.match(/took .*/);
    return workers.some((worker) => worker !== lost && worker.stderr.includes(job));
  };

  test("with no worker, the command says so", () => {
    expect(tyto(...QUERY, "--redis", url)).toMatchObject({ status: 2, stderr: expect.stringContaining("no worker") });
  });

  test("one worker does three jobs from a copy, to the bytes that threads give, and ends on SIGTERM", async () => {
    copyFileSync(join(folder, "sites.db"), join(folder, "copy.db"));
    const [worker] = await workersAt(url, 1, "copy.db", "reserve.dlp");
    for (const words of [QUERY, ["materialize", ...KB], ["classify", "chain.ofn"]]) {
      expect(await launch(...words, "--workers", "3", "--redis", url).read()).toEqual(tyto(...words, "--workers", "3"));
    }
    await eventually(isTidy);
    expect(await worker.kill("SIGTERM")).toMatchObject({ status: 0, stdout: "" });
  });

  test.each([
    ["another revision of the data", () => ["reserve.dlp", "many.db"]],
    ["another program", () => [write("other.dlp", contentOf("reserve.dlp").replaceAll("Mouse", "Vole")), "sites.db"]],
  ])("a worker with %s refuses", async (reason, files) => {
    await workersAt(url, 1, ...files());
    const { status, stderr } = await launch(...QUERY, "--redis", url).read();
    expect([status, stderr]).toEqual([2, expect.stringContaining(`refused the job: it has ${reason}`)]);
    await eventually(isTidy);
  });

  test("kill -9 of a worker in mid-compile changes no byte", async () => {
    const workers = await workersAt(url, 3);
    const compile = launch("compile", "chain.ofn", "-o", "redis.dlp", "--redis", url);
    // Held still, the command cannot finish before the worker is killed.
    await eventually(() => workers.some(({ stderr }) => stderr.includes("took")));
    compile.child.kill("SIGSTOP");
    const lost = await busyOne(workers);
    await lost.kill();
    compile.child.kill("SIGCONT");
    expect(await compile.read()).toMatchObject({ status: 0 });
    expect(tookOver(workers, lost)).toBe(true);
    tyto("compile", "chain.ofn", "-o", "threads.dlp", "--workers", "3");
    expect(contentOf("redis.dlp")).toBe(contentOf("threads.dlp"));
    await eventually(isTidy);
  });

  test("kill -9 of a worker in mid-query loses and doubles no answer", async () => {
    const words = ["materialize", "reserve.dlp", "many.db"];
    const expected = sorted(tyto(...words).stdout);
    const workers = await workersAt(url, 3);
    const query = launch(...words, "--workers", "2", "--redis", url);
    await once(query.child.stdout, "readable");
    const lost = await busyOne(workers);
    await lost.kill();
    const { status, stdout } = await query.read();
    expect([status, tookOver(workers, lost)]).toEqual([0, true]);
    expect(sorted(stdout).join("\n") === expected.join("\n")).toBe(true);
    await eventually(isTidy);
  });

  test("a worker that takes over with other data refuses, and so ends the query", async () => {
    const [first] = await workersAt(url, 1);
    const query = launch("materialize", "reserve.dlp", "many.db", "--redis", url);
    await eventually(() => first.stderr.includes("replied to request 1"));
    await workersAt(url, 1, ...KB);
    expect(await first.kill("SIGTERM")).toMatchObject({ status: 0 });
    expect(await query.read()).toMatchObject({ status: 2, stderr: expect.stringContaining("another revision") });
    await eventually(isTidy);
  });

  test("when the last worker goes, the command says so and takes its jobs back", async () => {
    const [worker] = await workersAt(url, 1);
    const query = launch("materialize", "reserve.dlp", "many.db", "--redis", url);
    await busyOne([worker]);
    await worker.kill();
    expect(await query.read()).toMatchObject({ status: 2, stderr: expect.stringContaining("no worker is left") });
    expect(await isTidy()).toBe(true);
  });

  test("after Ctrl-C of the command, the workers drop its jobs and keys", async () => {
    const workers = await workersAt(url, 1);
    const query = launch("materialize", "reserve.dlp", "many.db", "--workers", "2", "--redis", url);
    await busyOne(workers);
    expect(await isTidy()).toBe(false);
    expect(await query.kill("SIGINT")).toMatchObject({ stderr: "" });
    await eventually(isTidy);
    expect(await launch(...QUERY, "--redis", url).read()).toMatchObject({ status: 0 });
  });
});

describe.skipIf(!hasRedisServer)("on a Redis with a password", () => {
  test("it reaches no log, whether it is right or wrong or the server goes away", async () => {
    const { host, server } = await startRedis("--requirepass", "hunter2/@");
    onTestFinished(() => void server.kill());
    const url = `redis://:hunter2%2F%40@${host}/3`;
    const flags = ["--log-json", "--log-level", "trace"];
    const wrong = tyto(...QUERY, ...flags, "--redis", `redis://:hunter3@${host}`);
    expect(wrong).toMatchObject({ status: 2, stderr: expect.stringContaining("WRONGPASS") });

    const [worker] = await workersAt(url, 1, ...flags);
    const query = launch("materialize", "reserve.dlp", "many.db", ...flags, "--redis", url);
    await eventually(() => worker.stderr.includes("replied"));
    server.kill("SIGKILL");
    const cut = await query.read();
    expect(cut).toMatchObject({ status: 2, stderr: expect.stringContaining(`Redis at ${host}/3 failed`) });
    await eventually(() => worker.stderr.includes('"warn"'));
    const stopped = await worker.kill("SIGINT");
    expect(stopped.status).toBe(0);
    expect([wrong, cut, stopped].map(({ stderr }) => stderr).join()).not.toContain("hunter");
  });
});

describe.skipIf(!hasRedisServer)("on a Redis that makes trouble", () => {
  const MANY = ["materialize", "reserve.dlp", "many.db"];
  async function redisWith(...flags) {
    const { host, server } = await startRedis(...flags);
    onTestFinished(() => void server.kill("SIGKILL"));
    return { host, server, url: `redis://${host}` };
  }

  test("silence ends a command at its time limit, or after a while without one, and a worker at SIGTERM", async () => {
    const { url, server } = await redisWith();
    const [worker] = await workersAt(url, 1);
    const queries = [launch(...MANY, "--redis", url, "--timeout", "8"), launch(...MANY, "--redis", url)];
    await Promise.all(queries.map(({ child }) => once(child.stdout, "readable")));
    server.kill("SIGSTOP");
    expect(await Promise.all([...queries.map((query) => query.read()), worker.kill("SIGTERM")])).toMatchObject([
      { status: 5, stderr: expect.stringContaining("time limit") },
      { status: 2, stderr: expect.stringContaining("no answer in 10 s") },
      { status: 0 },
    ]);
  });

  test("a command whose reader is behind outlasts the idle timeout, and the eviction policy is logged once", async () => {
    const { url } = await redisWith("--timeout", "1", "--maxmemory-policy", "allkeys-lru");
    const [worker] = await workersAt(url, 1, "--log-json");
    const query = launch(...MANY, "--redis", url, "--log-json");
    await once(query.child.stdout, "readable");
    await setTimeout(2500);
    const { status, stdout, stderr } = await query.read();
    expect([status, stdout.length]).toEqual([0, tyto(...MANY).stdout.length]);
    for (const log of [stderr, worker.stderr]) {
      const warnings = log
        .trim()
        .split("\n")
        .map((line) => JSON.parse(line))
        .filter(({ level }) => level === "warn");
      expect(warnings).toMatchObject([{ msg: expect.stringContaining("allkeys-lru") }]);
    }
  });

  test("a user who lacks a right is told which to ask for, and those are enough", async () => {
    const { host, url } = await redisWith();
    const admin = new Redis(url);
    onTestFinished(() => admin.disconnect());
    const grant = (rights) => admin.acl("SETUSER", "app", "reset", "resetchannels", "on", ">pw", ...rights.split(" "));
    const own = `redis://app:pw@${host}`;
    let advice = "";
    for (const rights of ["~* +@all", "~other:* &* +@all", "~* &* +@all -@scripting"]) {
      await grant(rights);
      const { status, stderr } = await launch("worker", "--redis", own).read();
      expect([status, stderr]).toEqual([2, expect.stringContaining("NOPERM")]);
      [, advice] = stderr.match(/its user needs (.*)/);
    }
    await grant(advice);
    await workersAt(own, 1);
    expect(await launch(...QUERY, "--redis", own).read()).toMatchObject({ status: 0, stderr: "" });
  });
});

test("rediss:// names the server that it wants", async () => {
  const names = [];
  const SNICallback = (name, done) => names.push(name) && done(new Error("no certificate"));
  const server = createServer({ SNICallback }).listen(0, "localhost");
  onTestFinished(() => void server.close());
  await once(server, "listening");
  const { status } = await launch("worker", "--redis", `rediss://localhost:${server.address().port}`).read();
  expect([status, names]).toEqual([2, ["localhost"]]);
});
