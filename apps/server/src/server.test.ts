import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { get } from "node:http";
import { join } from "node:path";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, it } from "vitest";
import { PREFIXES, servingCommand } from "./testing/served.ts";

const { serve, tyto, write, folder } = servingCommand();

const NS = "http://example.org/reserve#";
const SITES = "SELECT ?x { ?x a :SiteWithRoomToGrow }";
const MEADOW = `x\r\n${NS}meadow\r\n`;
const product = (size) => Array.from({ length: size }, (_, n) => `?s${n} ?p${n} ?o${n} .`).join(" ");
const ENDLESS_COUNT = `SELECT (COUNT(*) AS ?n) { ${product(8)} }`;
const ENDLESS_ROWS = `SELECT * { ${product(8)} }`;
/** It never comes back to a checkpoint: with no repeated group, it does not look like one that explodes. */
const ENDLESS_REGEX = `ASK { FILTER REGEX("${"a".repeat(60)}!", "^${"a*".repeat(20)}$") }`;

const textOf = async (response) => (await response).text();
const soon = (read) => expect.poll(read, { timeout: 30_000 });

describe("the protocol", () => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    server = await serve("reserve.omn", "survey.ttl", "--cors", "https://birds.example");
  });
  const post = (type, body, query = "") =>
    fetch(server.endpoint + query, { method: "POST", headers: { "content-type": type, accept: "text/csv" }, body });
  const FORM = "application/x-www-form-urlencoded";

  it("listens on loopback, and answers GET and both forms of POST", async () => {
    expect(server.endpoint).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/sparql$/);
    expect(await textOf(server.ask(SITES))).toBe(MEADOW);
    expect(await textOf(post("application/sparql-query; charset=utf-8", SITES))).toBe(MEADOW);
    expect(await textOf(post(FORM, new URLSearchParams({ query: SITES })))).toBe(MEADOW);
  });

  it.each([
    [SITES, "*/*", "application/sparql-results+json", '"type":"uri"'],
    [SITES, "text/csv;q=0.2, application/sparql-results+xml", "application/sparql-results+xml", "<uri>"],
    [SITES, "text/tab-separated-values; charset=utf-8", "text/tab-separated-values", "?x\n<"],
    ["ASK { :alba a :PestController }", "application/json", "application/json", '"boolean":true'],
    ["DESCRIBE :pip", "*/*", "text/turtle", `<${NS}Bird> .`],
    ["DESCRIBE :pip", "text/csv, application/n-triples;q=0.1", "application/n-triples", `<${NS}Bird> .`],
  ])("answers %s for %s", async (query, accept, type, content) => {
    const response = await server.ask(query, accept);
    expect(response.headers.get("content-type")).toBe(`${type}; charset=utf-8`);
    expect(await response.text()).toContain(content);
  });

  it.each([
    [400, /query:2: syntax error/, () => server.ask("SELECT *\n{ ?x }")],
    [400, /SERVICE is refused/, () => server.ask(`ASK { SERVICE <${server.endpoint}> { ?s ?p ?o } }`)],
    [400, /update/, () => server.ask("CLEAR ALL")],
    [400, /there are 2/, () => post("application/sparql-query", SITES, "?query=ASK{}")],
    [400, /default-graph-uri is refused/, () => post(FORM, "query=ASK{}&default-graph-uri=urn:g")],
    [403, /updates are refused/, () => post("application/sparql-update", "CLEAR ALL")],
    [405, /read-only/, () => fetch(server.endpoint, { method: "DELETE" })],
    [406, /accept one of/, () => server.ask(SITES, "image/png")],
    [406, /Turtle/, () => server.ask("DESCRIBE :pip", "text/csv")],
    [415, /Unsupported/, () => post("text/plain", SITES)],
  ])("gives %i, %s", async (status, message, request) => {
    const response = await request();
    expect([response.status, await response.text()]).toEqual([status, expect.stringMatching(message)]);
  });

  it("describes itself, and reports its health", async () => {
    expect(await textOf(fetch(server.endpoint))).toContain(`service-description#endpoint> <${server.endpoint}> .`);
    expect(await server.health()).toMatchObject({ status: "ok", running: 0, queued: 0 });
  });

  it("puts warnings in a header", async () => {
    const { headers } = await server.ask("SELECT * { ?x a :Bírd }");
    expect(headers.get("tyto-warning")).toMatch(/B%c3%adrd>; did you mean :Bird/);
    expect(headers.get("tyto-incomplete")).toBeNull();
  });

  it.each([
    ["localhost:1", 200],
    ["[::1]", 200],
    ["birds.example", 403],
    ["127.0.0.1.birds.example", 403],
  ])("answers the Host header %s with %i", async (host, status) => {
    const [response] = await once(get(server.endpoint, { headers: { host } }), "response");
    expect(response.resume().statusCode).toBe(status);
  });

  it("lets only the origins that were named read the endpoint", async () => {
    const allowed = async (origin) =>
      (await fetch(server.endpoint, { method: "OPTIONS", headers: { origin } })).headers.get(
        "access-control-allow-origin",
      );
    expect(await allowed("https://birds.example")).toBe("https://birds.example");
    expect(await allowed("https://cats.example")).toBeNull();
  });

  it.skipIf(spawnSync("curl", ["--version"]).error)("serves curl", () => {
    const words = ["-s", "--noproxy", "*", "-H", "Accept: text/csv", "--data-urlencode", `query=${SITES}`];
    expect(spawnSync("curl", [...words, server.endpoint], { encoding: "utf8" }).stdout).toBe(MEADOW);
  });

  it("names a port that is in use", () => {
    const { status, stderr } = tyto("serve", "reserve.omn", "--port", new URL(server.endpoint).port);
    expect([status, stderr]).toEqual([2, expect.stringContaining("it is in use")]);
  });
});

describe("limits", () => {
  it("stops a query whose client leaves, and turns away what the queue cannot hold", async () => {
    const server = await serve("reserve.omn", "survey.ttl", "--workers", "1", "--queue", "1", "--timeout", "600");
    const client = new AbortController();
    const rows = await server.ask(ENDLESS_ROWS, "text/csv", client.signal);
    expect((await rows.body.getReader().read()).done).toBe(false);
    const queued = server.ask(SITES);
    await soon(server.health).toMatchObject({ running: 1, queued: 1 });
    const refused = await server.ask(SITES);
    expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "1"]);
    client.abort();
    expect(await textOf(queued)).toBe(MEADOW);

    const other = new AbortController();
    const counting = server.ask(ENDLESS_COUNT, "text/csv", other.signal).catch(() => "left");
    await soon(server.health).toMatchObject({ running: 1 });
    other.abort();
    expect([await counting, await textOf(server.ask(SITES))]).toEqual(["left", MEADOW]);
  });

  it("ends a runaway at the time limit, with its thread if need be, and never passes off a part as whole", async () => {
    const server = await serve("reserve.omn", "survey.ttl", "--workers", "1", "--timeout", "1");
    const response = await server.ask(ENDLESS_REGEX);
    expect([response.status, await response.text()]).toEqual([504, expect.stringContaining("time limit of 1 s")]);
    await soon(server.log).toContain("being replaced");
    await soon(() => textOf(server.ask(SITES))).toBe(MEADOW);
    const rows = await server.ask(ENDLESS_ROWS);
    await expect(rows.status === 200 ? rows.body.pipeTo(new WritableStream()) : rows.json()).rejects.toThrow();
  });

  it("ends cleanly on SIGTERM, even in the middle of a query", async () => {
    const server = await serve("reserve.omn", "survey.ttl", "--timeout", "600");
    const running = server.ask(ENDLESS_COUNT).catch(() => "cut");
    await soon(server.health).toMatchObject({ running: 1 });
    server.child.kill("SIGTERM");
    expect([await server.exited, await running]).toEqual([[0, null], "cut"]);
    expect(server.log()).not.toContain("error");
  });
});

describe("the data", () => {
  const BIRDS = "SELECT (COUNT(*) AS ?n) { ?x a :Bird }";

  it("is seen as it is now, and so is the program", async () => {
    tyto("compile", "reserve.omn", "-o", "live.dlp");
    tyto("load", "survey.ttl", "--db", "live.db");
    const server = await serve("live.dlp", "live.db", "--workers", "1");
    expect(await textOf(server.ask(BIRDS))).toBe("n\r\n2\r\n");
    tyto("load", write("more.ttl", `${PREFIXES}:wren a :Wren . :tom a :BarnOwl .`), "--db", "live.db");
    expect(await textOf(server.ask(BIRDS))).toBe("n\r\n3\r\n");
    tyto("compile", "reserve.omn", write("wren.ttl", `${PREFIXES}:Wren rdfs:subClassOf :Bird .`), "-o", "live.dlp");
    expect(await textOf(server.ask(BIRDS))).toBe("n\r\n4\r\n");
    tyto("load", write("clash.ttl", `${PREFIXES}:box1 a :Vacant .`), "--db", "live.db");
    const response = await server.ask(BIRDS);
    expect([response.status, await response.text()]).toEqual([409, expect.stringContaining("box1")]);
    expect(tyto("serve", "live.dlp", "live.db", "--port", "0").status).toBe(3);
  });

  it("can be written by its owner between requests, when it is mapped", async () => {
    const database = new Database(join(folder, "own.db"), { timeout: 0 });
    database.exec("CREATE TABLE owl (name TEXT PRIMARY KEY); INSERT INTO owl VALUES ('alba')");
    const mapping = `${PREFIXES}@prefix rr: <http://www.w3.org/ns/r2rml#> .
      :m rr:logicalTable [ rr:tableName "owl" ] ; rr:subjectMap [ rr:template "${NS}{name}" ; rr:class :BarnOwl ] .`;
    const server = await serve("reserve.omn", "own.db", "--mapping", write("map.ttl", mapping), "--workers", "1");
    expect(await textOf(server.ask(BIRDS))).toBe("n\r\n1\r\n");
    database.exec("INSERT INTO owl VALUES ('tom')").close();
    expect(await textOf(server.ask(BIRDS))).toBe("n\r\n2\r\n");
  });

  it("has its gaps marked in a header, and no CORS unless asked", async () => {
    const partial = write("partial.ofn", "Ontology(<urn:o> Import(<urn:missing>))");
    const server = await serve("reserve.omn", "survey.ttl", partial, "--workers", "1");
    const { headers } = await fetch(`${server.endpoint}?query=ASK{}`, { headers: { origin: "https://birds.example" } });
    expect(headers.get("tyto-incomplete")).toBe("answers may be incomplete: missing import (1)");
    expect(headers.get("access-control-allow-origin")).toBeNull();
  });
});
