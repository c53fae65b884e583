import { once } from "node:events";
import { get } from "node:http";
import { connect } from "node:net";
import { join } from "node:path";
import { text } from "node:stream/consumers";
import Database from "better-sqlite3";
import { beforeAll, describe, expect, it } from "vitest";
import { PREFIXES, servingCommand } from "./testing/served.ts";

const { serve, tyto, write, folder } = servingCommand();
const KB = ["reserve.dlp", "reserve.db"];
const outcome = async (request) => {
  const response = await request;
  return [response.status, await response.text()];
};

beforeAll(() => {
  tyto("compile", "reserve.omn", "-o", KB[0]);
  tyto("load", "survey.ttl", "--db", KB[1]);
});

describe("behind a proxy", () => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    server = await serve(...KB, "--workers", "1", "--timeout", "2", "--allow-host", "Birds.example:443");
  });

  it.each([
    ["birds.example", 200],
    ["cats.example", 403],
  ])("the Host %s gets %i", async (host, status) => {
    const [response] = await once(get(server.endpoint, { headers: { host } }), "response");
    expect(response.resume().statusCode).toBe(status);
  });

  it("an answer over HTTP/1.0 has a length, or is a failure", async () => {
    const ask = (size) => {
      const patterns = Array.from({ length: size }, (_, n) => `?s${n} ?p${n} ?o${n} .`).join(" ");
      const socket = connect(new URL(server.endpoint).port, "127.0.0.1");
      socket.write(`GET /sparql?${new URLSearchParams({ query: `SELECT * { ${patterns} }` })} HTTP/1.0\r\n\r\n`);
      return text(socket);
    };
    const [head, body] = (await ask(2)).split("\r\n\r\n");
    expect(body.length).toBeGreaterThan(1 << 16);
    expect(head).toContain(`content-length: ${body.length}\r\n`);
    expect(await ask(8)).toMatch(/^HTTP\/1.1 504 .*time limit/s);
  });

  it.each([
    ["DESCRIBE :pip", "application/rdf+xml", "<rdf:RDF"],
    ["ASK {}", "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", "PK"],
  ])("%s is answered as %s", async (query, type, content) => {
    expect(await outcome(server.ask(query, type))).toEqual([200, expect.stringContaining(content)]);
  });
});

it("a locked database gives 503", async () => {
  const database = new Database(join(folder, "own.db")).exec("CREATE TABLE owl (id)");
  const mapping = `${PREFIXES}@prefix rr: <http://www.w3.org/ns/r2rml#> .
    :m rr:logicalTable [ rr:tableName "owl" ] ; rr:subjectMap [ rr:template "x:{id}" ; rr:class :Owl ] .`;
  const server = await serve("own.db", "--mapping", write("map.ttl", mapping), "--workers", "1");
  database.exec("BEGIN EXCLUSIVE");
  expect(await outcome(server.ask("ASK {}"))).toEqual([503, expect.stringContaining("locked")]);
  database.close();
  expect(await outcome(server.ask("ASK {}"))).toEqual([200, "true\n"]);
});

describe("updates", () => {
  let server: Awaited<ReturnType<typeof serve>>;
  beforeAll(async () => {
    server = await serve(...KB, "--writable", "--keep-consistent", "--token", "hoot", "--cors", "*");
  });
  const update = (body, headers = {}) =>
    fetch(server.endpoint, {
      method: "POST",
      headers: { "content-type": "application/sparql-update", authorization: "Bearer hoot", ...headers },
      body,
    });
  const birds = async () => (await server.ask("SELECT (COUNT(*) AS ?n) { ?x a :Bird }")).text();
  const WREN = "INSERT DATA { :wren a :Bird }";

  it.each([
    [401, /token/, () => update(WREN, { authorization: "Bearer toot" })],
    [403, /another origin/, () => update(WREN, { origin: "https://cats.example" })],
    [403, /another origin/, () => update(WREN, { origin: "null" })],
    [403, /another origin/, () => update(WREN, { "sec-fetch-site": "cross-site" })],
    [405, /by POST/, () => fetch(`${server.endpoint}?${new URLSearchParams({ update: WREN })}`)],
    [400, /subClassOf/, () => update(`${WREN} ; INSERT DATA { :Wren rdfs:subClassOf :Bird }`)],
    [409, /box1 Type Vacant/, () => update(`${WREN} ; INSERT DATA { :box1 a :Vacant }`)],
  ])("are refused with %i, %s, and change nothing", async (status, message, request) => {
    expect(await outcome(request())).toEqual([status, expect.stringMatching(message)]);
    expect(await birds()).toBe("n\r\n2\r\n");
  });

  it("that come at once are all made, and seen by the next query", async () => {
    const { origin } = new URL(server.endpoint);
    const all = [1, 2, 3, 4, 5].map((n) => outcome(update(`INSERT DATA { :owl${n} a :BarnOwl }`, { origin })));
    expect(await Promise.all(all)).toEqual(Array(5).fill([200, '{"added":1,"removed":0}\n']));
    expect(await birds()).toBe("n\r\n7\r\n");
  });

  it("can be made by the command, which can also repair what a server then shows", async () => {
    const clash = ["update", ...KB, "--sparql", "INSERT DATA { :box1 a :Vacant }"];
    expect(tyto(...clash, "--keep-consistent")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("box1 Type Vacant"),
    });
    expect(tyto(...clash)).toEqual({ status: 0, stdout: "", stderr: "added 1 fact and removed 0\n" });
    expect(tyto("serve", ...KB, "--port", "0")).toMatchObject({
      status: 3,
      stderr: expect.stringContaining("--allow-inconsistent"),
    });
    const other = await serve(...KB, "--allow-inconsistent", "--workers", "1");
    expect((await other.ask("ASK { ?x a :Bird }")).status).toBe(409);
    expect(tyto("update", ...KB, "--file", write("undo.ru", "DELETE DATA { :box1 a :Vacant }")).status).toBe(0);
    expect((await other.ask("ASK { ?x a :Bird }")).status).toBe(200);
  });

  it.each([
    [[...KB, "--allow-host", "birds.example"], "needs a token"],
    [[...KB, "--host", "0.0.0.0"], "needs a token"],
    [["reserve.omn"], "need one Tyto database"],
  ])("are not served with %s", (words, message) => {
    expect(tyto("serve", ...words, "--writable", "--port", "0")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    });
  });
});
