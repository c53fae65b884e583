import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from "vitest";
import { isSparql } from "./page-model.ts";
import { PREFIXES, servingCommand } from "./testing/served.ts";

const executablePath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => join(folder, name)))
  .find(existsSync);
if (!executablePath) console.warn("The tests of the page are skipped: there is no chromium on PATH.");

const SCRIPT = "<script>document.title='ran'</script><img src=x onerror=alert(1)>";

it.each([
  ["# birds\nselect * {}", true],
  ["PREFIX a: <urn:a> ASK {}", true],
  ["ASK{}", true],
  ["Ask", false],
  ["Construct and hasPart value x", false],
  ["base:Owl or {a}", false],
])("tells whether %j is SPARQL", (text, expected) => expect(isSparql(text)).toBe(expected));

describe.skipIf(!executablePath)("the page", () => {
  const { serve, write } = servingCommand();
  let browser: Browser;
  let page: Page;
  let url: string;
  let trouble: string[];

  beforeAll(async () => {
    const labels = write("labels.ttl", `${PREFIXES}:alba rdfs:label "${SCRIPT}" . :Mouse rdfs:label "${SCRIPT}s" .`);
    url = new URL(".", (await serve("reserve.omn", "survey.ttl", labels)).endpoint).href;
    const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
    browser = await chromium.launch({ executablePath, args });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    trouble = [];
    page = await browser.newPage();
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && trouble.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || trouble.push(request.url()));
    await page.goto(url);
    await page.locator(".count", { hasText: "5" }).waitFor();
  });
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });

  const textsOf = async (selector) => {
    await page.locator(selector).first().waitFor();
    return page.locator(selector).allTextContents();
  };
  const run = async (text) => {
    await page.fill("#query", text);
    await page.press("#query", "Control+Enter");
  };

  it("shows the inferred class tree with counts, and the instances of a class", async () => {
    expect(await textsOf("#tree li li li .class")).toEqual(["BarnOwl1"]);
    await page.fill("#filter", "nestb");
    expect(await textsOf("#tree .class")).toEqual(["NestBox5"]);
    await page.click("#tree .class");
    expect(await textsOf("td code")).toHaveLength(5);
  });

  it("completes names in both languages", async () => {
    await page.fill("#query", "hasB");
    await page.press("#query", "Tab");
    await page.locator("#query").pressSequentially("some vac\n");
    expect(await page.inputValue("#query")).toBe("hasBox some Vacant ");
    await page.fill("#query", "SELECT * { ?x a barn");
    await page.click("[role=option]");
    expect(await page.inputValue("#query")).toBe("SELECT * { ?x a :BarnOwl ");
  });

  it.each(["SiteWithRoomToGrow", "SELECT ?x { ?x a :SiteWithRoomToGrow }"])("explains %s by cases", async (query) => {
    await run(query);
    await page.click("td .why");
    expect(await textsOf(".claim")).toEqual([expect.stringMatching(/meadow.*SiteWithRoomToGrow/)]);
    expect((await textsOf(".cases > li > p")).join()).toMatch(/box2.*box2/);
    expect((await textsOf(".node text:first-of-type")).sort()).toEqual(["box1", "box2", "box3", "meadow"]);
    expect(await textsOf(".edge text")).toContain("nextTo");
  });

  it("shows an error with its cause", async () => {
    await run("Brid");
    expect(await textsOf("[role=alert]")).toEqual([expect.stringContaining("did you mean :Bird")]);
  });

  it("shows markup in a label as text, wherever it stands", async () => {
    expect(await textsOf("#tree .class")).toContain(`${SCRIPT}s0`);
    await page.fill("#query", "Mou");
    expect(await textsOf("[role=option] span")).toEqual([`${SCRIPT}s`]);
    await run("SELECT ?x ?label { ?x a :PestController ; rdfs:label ?label }");
    expect(await textsOf("td span")).toEqual([SCRIPT, SCRIPT]);
    await page.click("td .why");
    expect(await textsOf(".claim")).toEqual([expect.stringContaining("<script>")]);
    expect(await textsOf(".node text")).toContainEqual(expect.stringContaining("<script>"));
    expect([await page.locator("body script, img").count(), await page.title()]).toEqual([0, "Tyto"]);
  });
});
