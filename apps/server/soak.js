// Many clients at once against `tyto serve`, one of which sends only runaway queries. It fails on a wrong answer, an
// error, a crash, or memory that keeps growing. Build first.
//
//   node soak.js [--clients 50] [--seconds 60]

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";

const options = { clients: { type: "string", default: "50" }, seconds: { type: "string", default: "60" } };
const { values: flags } = parseArgs({ options });
const [clients, seconds] = [Number(flags.clients), Number(flags.seconds)];

const NS = "http://example.org/reserve#";
const SITES = 2000;
const TIME_LIMIT = 5;
/** The peak of the last third of the run against that of the middle third. The first is for warming up. */
const GROWTH_ALLOWED = 1.15;

/** Three boxes in a row. At an even site the last is vacant, so that by cases the site has room to grow. */
const site = (n) => `
  :site${n} :hasBox :a${n}, :b${n}, :c${n} . :a${n} a :Occupied ; :nextTo :b${n} . :b${n} :nextTo :c${n} .
  :owl${n} a :BarnOwl . ${n % 2 === 0 ? `:c${n} a :Vacant .` : ""}`;
const sites = Array.from({ length: SITES }, (_, n) => n);

/** Each gives a query about a site, and its rows in CSV, sorted. */
const QUESTIONS = [
  (n) => [`ASK { :site${n} a :SiteWithRoomToGrow }`, [`${n % 2 === 0}`]],
  (n) => [`ASK { :owl${n} a :PestController }`, ["true"]],
  (n) => [`SELECT ?x { :b${n} :nextTo ?x }`, [`${NS}a${n}`, `${NS}c${n}`, "x"]],
  (n) => [
    `SELECT (COUNT(*) AS ?n) { :site${n} :hasBox ?b FILTER NOT EXISTS { ?b a :Vacant } }`,
    [`${2 + (n % 2)}`, "n"],
  ],
  (n) => [`SELECT ?x { :a${n} :nextTo+ ?x }`, [`${NS}a${n}`, `${NS}b${n}`, `${NS}c${n}`, "x"]],
  () => ["SELECT ?x { ?x a :Bird }", [...sites.map((n) => `${NS}owl${n}`).sort(), "x"]],
];

const RUNAWAYS = [
  "SELECT (COUNT(*) AS ?n) { ?a a :NestBox . ?b a :NestBox . ?c a :NestBox FILTER(?a != ?c) }",
  // This one never comes back to a checkpoint, so its thread has to be replaced.
  `ASK { FILTER REGEX("${"a".repeat(60)}!", "^(a+)+$") }`,
];

const root = join(import.meta.dirname, "../..");
const tyto = join(root, "apps/cli/bin/tyto.js");
const folder = mkdtempSync(join(tmpdir(), "tyto-soak-"));
const run = (...words) => execFileSync(process.execPath, [tyto, ...words, "--quiet"], { cwd: folder });
writeFileSync(join(folder, "sites.ttl"), `@prefix : <${NS}> .${sites.map(site).join("")}`);
run("compile", join(root, "examples/reserve.omn"), "-o", "reserve.dlp");
run("load", "sites.ttl", "--db", "sites.db");

const words = [
  "serve",
  "reserve.dlp",
  "sites.db",
  "--port",
  "0",
  "--timeout",
  `${TIME_LIMIT}`,
  "--queue",
  `${clients}`,
];
const server = spawn(process.execPath, [tyto, ...words], { cwd: folder, stdio: ["ignore", "pipe", "inherit"] });
const exited = once(server, "exit");
process.on("exit", () => {
  server.kill("SIGKILL");
  rmSync(folder, { recursive: true, force: true });
});
setTimeout(
  () => {
    console.error("the soak did not end in time");
    process.exit(1);
  },
  (seconds + 60) * 1000,
).unref();

const endpoint = String(await once(server.stdout, "data")).trim();
const end = performance.now() + seconds * 1000;
const [latencies, memory, faults] = [[], [], []];
let stopped = 0;

async function ask(query) {
  const headers = { "content-type": "application/sparql-query", accept: "text/csv" };
  const response = await fetch(endpoint, { method: "POST", headers, body: query });
  return { status: response.status, rows: (await response.text()).trim().split(/\r?\n/).sort() };
}

async function client(index) {
  for (let turn = index; performance.now() < end; turn++) {
    const [query, expected] = QUESTIONS[turn % QUESTIONS.length]((turn * 7 + index * 131) % SITES);
    const start = performance.now();
    const { status, rows } = await ask(query);
    latencies.push(performance.now() - start);
    if (status !== 200 || `${rows}` !== `${expected}`) faults.push(`${query} gave ${status}: ${rows.slice(0, 3)}`);
  }
}

async function runaway() {
  for (let turn = 0; performance.now() < end; turn++) {
    const { status } = await ask(RUNAWAYS[turn % RUNAWAYS.length]);
    if (status === 504) stopped++;
    else faults.push(`a runaway query gave ${status}`);
  }
}

async function watch() {
  for (; performance.now() < end; await sleep(250)) {
    memory.push((await (await fetch(new URL("health", endpoint))).json()).memory / 2 ** 20);
  }
}

await Promise.all([watch(), runaway(), ...Array.from({ length: clients - 1 }, (_, index) => client(index))]);
server.kill("SIGTERM");
const [code] = await exited;

const third = memory.length / 3;
const peaks = [0, 1, 2].map((n) => Math.round(Math.max(...memory.slice(n * third, (n + 1) * third))));
if (peaks[2] > peaks[1] * GROWTH_ALLOWED) faults.push("memory keeps growing");
if (code !== 0) faults.push(`the server exited with ${code}`);
latencies.sort((a, b) => a - b);
const quantile = (share) => Math.round(latencies[Math.floor(latencies.length * share)]);
console.log(`${clients} clients, ${seconds} s: ${latencies.length} answers, ${stopped} runaway queries stopped`);
console.log(`latency, queue included: median ${quantile(0.5)} ms, 99th percentile ${quantile(0.99)} ms`);
console.log(`peak resident memory in each third: ${peaks.join(", ")} MB`);
console.log(`faults: ${faults.length}`, ...faults.slice(0, 5));
process.exitCode = faults.length > 0 ? 1 : 0;
