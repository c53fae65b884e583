import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium, type Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, describe, expect, it } from "vitest";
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
  let reserve: string;
  let zoo: string;
  let trouble: string[];

  const pageOf = async (...words) => new URL(".", (await serve(...words)).endpoint).href;

  beforeAll(async () => {
    const labels = write("labels.ttl", `${PREFIXES}:alba rdfs:label "${SCRIPT}" . :Mouse rdfs:label "${SCRIPT}s" .`);
    const orchids = Array.from(
      { length: 120 },
      (_, at) => `:O${at} rdfs:subClassOf :Orchid ; rdfs:label "orchid ${at}" .`,
    );
    const more = write(
      "more.ttl",
      `${PREFIXES.replace("reserve", "zoo")} <urn:more> <http://www.w3.org/2002/07/owl#imports> <urn:absent> . ${orchids.join("\n")}`,
    );
    const args = ["--disable-gpu", "--disable-quic", "--disable-background-networking", "--disable-component-update"];
    [reserve, zoo, browser] = await Promise.all([
      pageOf("reserve.omn", "survey.ttl", labels),
      pageOf("zoo.omn", more),
      chromium.launch({ executablePath, args }),
    ]);
  });
  afterAll(() => browser?.close());

  async function visit(url, viewport = { width: 1366, height: 800 }, prepare = async () => {}) {
    trouble = [];
    page = await browser.newPage({ viewport });
    page.on("pageerror", (error) => trouble.push(error.message));
    page.on("console", (message) => /Content Security Policy/.test(message.text()) && trouble.push(message.text()));
    page.on("request", (request) => request.url().startsWith(url) || trouble.push(request.url()));
    await prepare();
    await page.goto(url);
    await page.getByText("Classifying…").waitFor({ state: "detached" });
  }
  afterEach(async () => {
    await page.close();
    expect(trouble).toEqual([]);
  });

  const textsOf = async (selector) => {
    await page.locator(selector).first().waitFor();
    return page.locator(selector).allTextContents();
  };
  const expectTexts = (selector) => expect.poll(() => page.locator(selector).allTextContents(), { timeout: 20_000 });
  const type = (text) => page.fill(".cm-content", text);
  const run = async (text) => {
    await type(text);
    await page.keyboard.press("Control+Enter");
    await page.locator("#answers[aria-busy=false]").waitFor();
  };
  /** It is on the screen, and nothing covers it. */
  const isInReach = (selector) =>
    page.$eval(selector, (element) => {
      const { x, y, width, height } = element.getBoundingClientRect();
      return element.contains(element.ownerDocument.elementFromPoint(x + width / 2, y + height / 2));
    });

  it("shows the inferred class tree with counts, and the instances of a class", async () => {
    await visit(reserve);
    await expectTexts("#tree li li li .row").toEqual(["BarnOwl1"]);
    await page.fill("#filter", "nestb");
    await expectTexts("#tree .row").toEqual(["NestBox5"]);
    await page.click("#tree .class");
    expect(await textsOf("td code")).toHaveLength(5);
  });

  it("works while the counts do not come", async () => {
    await visit(reserve, undefined, () => page.route("**/counts", () => {}));
    await page.click("#tree .class >> text=NestBox");
    expect(await textsOf("td code")).toHaveLength(5);
    expect((await page.locator(".count").allTextContents()).join("")).toBe("");
  });

  it("opens a large tree branch by branch, and searches it by label", async () => {
    await visit(zoo);
    await page.getByLabel("Subclasses of Plant").click();
    expect(await page.getByText("orchid 0").count()).toBe(0);
    await page.getByLabel("Subclasses of Orchid").click();
    await page.getByText("20 more…").click();
    expect(await textsOf("#tree li li li .class")).toHaveLength(120);
    await page.fill("#filter", "119 orch");
    expect(await textsOf("#tree .class")).toEqual(["orchid 119"]);
  });

  it("highlights, and completes labels, prefixed names and keywords", async () => {
    await visit(zoo);
    const complete = async (keys, expected) => {
      await page.keyboard.type(keys);
      await page.locator("[role=option]", { hasText: expected }).first().click();
    };
    await page.click(".cm-content");
    await complete("fee", "feeds");
    await complete(" so", "some");
    await complete(" 'head g", "head gardener");
    expect(await textsOf(".cm-line")).toEqual(["feeds some 'head gardener'"]);
    expect(await textsOf(".cm-line .keyword")).toEqual(["some"]);
    await type("");
    await complete("sel", "SELECT");
    await complete(" * { ?x a head", ":HeadGardener");
    expect(await textsOf(".cm-line")).toEqual(["SELECT * { ?x a :HeadGardener}"]);
    expect(await textsOf(".cm-line .keyword")).toEqual(["SELECT", "a"]);
  });

  it.each(["SiteWithRoomToGrow", "SELECT ?x { ?x a :SiteWithRoomToGrow }"])("explains %s by cases", async (query) => {
    await visit(reserve);
    await run(query);
    await page.click("td .why");
    expect(await textsOf(".claim")).toEqual([expect.stringMatching(/meadow.*SiteWithRoomToGrow/)]);
    expect((await textsOf(".cases > li > p")).join()).toMatch(/box2.*box2/);
    expect((await textsOf(".node text:first-of-type")).sort()).toEqual(["box1", "box2", "box3", "meadow"]);
    expect(await textsOf(".edge text")).toContain("nextTo");
  });

  it("explains a subsumption, an unsatisfiable class and its root", async () => {
    await visit(zoo);
    await page.getByLabel("Superclasses").check();
    await run("Vet");
    await page.click("td .why");
    await expectTexts(".claim").toEqual(["Vet SubClassOf Keeper"]);
    await page.getByText("Look for other").click();
    await page.getByText("No other explanation").waitFor();
    await page.locator(".row", { hasText: "head gardener" }).getByText("why?").click();
    await expectTexts(".claim").toEqual(["'head gardener' is unsatisfiable"]);
    await page.click("#why .notice .why");
    await expectTexts(".claim").toEqual(["Gardener is unsatisfiable"]);
    await run("Orchid and Animal");
    await page.click("[role=alert] .why");
    await expectTexts(".lines li").toHaveLength(2);
  });

  it("pages, sorts and downloads the answers, and Back returns to the last query", async () => {
    await visit(zoo);
    await run("Orchid");
    expect(await textsOf("td .label")).toEqual(Array.from({ length: 50 }, (_, at) => `orchid ${at}`));
    await page.getByLabel("Next page").click();
    expect((await textsOf("td .label"))[0]).toBe("orchid 50");
    await page.click("th button");
    expect((await textsOf("td .label"))[0]).toBe("orchid 119");
    const [download] = await Promise.all([page.waitForEvent("download"), page.getByText("CSV").click()]);
    expect(readFileSync(await download.path(), "utf8").match(/zoo#O\d+\r\n/g)).toHaveLength(120);

    await page.getByLabel("Superclasses").check();
    await expectTexts("td code").toEqual([":Plant"]);
    await page.click("td .name");
    await expectTexts(".cm-line").toEqual(["Plant"]);
    await page.goBack();
    await expectTexts("td code").toEqual([":Plant"]);
    expect(await textsOf(".cm-line")).toEqual(["Orchid"]);
  });

  it.each([
    { width: 1366, height: 800 },
    { width: 1024, height: 768 },
    { width: 375, height: 700 },
  ])("keeps the answers in reach beside a warning and an explanation at $width", async (viewport) => {
    await visit(zoo, viewport);
    await run("Plant");
    expect(await textsOf("#answers summary")).toEqual([expect.stringContaining("may be incomplete")]);
    await page.click("td .why");
    await page.locator(".claim").waitFor();
    expect([await isInReach(".asked .why"), await isInReach(".claim")]).toEqual([true, true]);
    expect(await page.$eval("html", (root) => root.scrollWidth)).toBeLessThanOrEqual(viewport.width);
  });

  it("opens on the contradiction of an inconsistent knowledge base", async () => {
    const gardener = write("gardener.ttl", `${PREFIXES.replace("reserve", "zoo")} :gus a :Gardener .`);
    await visit(await pageOf("zoo.omn", gardener, "--allow-inconsistent", "--workers", "1"));
    expect(await textsOf(".lines li")).toContain("gus Type Gardener");
    expect(await textsOf("#tree .class")).toHaveLength(7);
    await run("Vet");
    expect(await textsOf("[role=alert]")).toEqual([expect.stringMatching(/inconsistent.*why\?/)]);
  });

  it("shows an error with its cause", async () => {
    await visit(reserve);
    await run("Brid");
    expect(await textsOf("[role=alert]")).toEqual([expect.stringContaining("did you mean :Bird")]);
  });

  it("shows markup in a label as text, wherever it stands", async () => {
    await visit(reserve);
    expect(await textsOf("#tree .class")).toContain(`${SCRIPT}s`);
    await page.click(".cm-content");
    await page.keyboard.type("Mou");
    expect(await textsOf("[role=option]")).toEqual([expect.stringContaining("<script>")]);
    await run("SELECT ?x ?label { ?x a :PestController ; rdfs:label ?label }");
    expect(await textsOf("td span:not(.name)")).toEqual([SCRIPT, SCRIPT]);
    await page.click("td .why");
    expect(await textsOf(".claim")).toEqual([expect.stringContaining("<script>")]);
    expect(await textsOf(".node text")).toContainEqual(expect.stringContaining("<script>"));
    expect([await page.locator("body script, img").count(), await page.title()]).toEqual([0, "Tyto"]);
  });
});
