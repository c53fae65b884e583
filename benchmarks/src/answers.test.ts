import { expect, it } from "vitest";
import { Digest, Judge, termOf } from "./answers.ts";
import { goalOf, readConsequences } from "./systems/clingo.ts";
import { readResults } from "./systems/konclude.ts";

function answers(...rows) {
  const digest = new Digest();
  for (const row of rows) digest.add(row);
  return new Map([["q", digest]]);
}

it("judges rows in any order, and notices one that is changed, lost or doubled", () => {
  const verdict = (...rows) => new Judge(answers(["a", "b"], ["c", "d"])).judge(answers(...rows)).verdict;
  expect(verdict(["c", "d"], ["a", "b"])).toBe("right");
  expect(verdict(["a", "d"], ["c", "b"])).toBe("wrong");
  expect(verdict(["a", "b"])).toBe("wrong");
  expect(verdict(["a", "b"], ["c", "d"], ["c", "d"])).toBe("wrong");
});

it("compares with the first answers where none are known", () => {
  const judge = new Judge(new Map());
  const verdicts = ["a", "a", "b"].map((term) => judge.judge(answers([term])).verdict);
  expect(verdicts).toEqual(["unchecked", "agrees", "differs"]);
});

it("reads one row alike from every system", async () => {
  const wanted = answers(["urn:a", "x & y"]);
  expect(answers(["<urn:a>", '"x & y"@en'].map(termOf))).toEqual(wanted);

  const xml = `<sparql>\n<variable name="s"/>\n<variable name="n"/>\n<result>
    <binding name="n"><literal datatype="urn:t">x &amp; y</literal></binding>
    <binding name="s"><uri>urn:a</uri></binding>\n</result>`;
  expect(await readResults(xml.split("\n"), ["q"])).toEqual(wanted);

  const goal = goalOf("SELECT ?s ?n { ?s a <urn:C> ; <urn:p> ?o ; <urn:name> ?n }", 0);
  const atoms = ["urn:b", "urn:c"].map((hidden) => `answer(0,"urn:a","\\"x & y\\"","${hidden}")`);
  expect(goal.rule).toContain('answer(0,Vs,Vn,Vo) : holds("urn:C",Vs), holds("urn:p",Vs,Vo)');
  expect(readConsequences(atoms.join(" "), ["q"], [goal])).toEqual(wanted);
});

it("gives clingo no query that a rule would misstate", () => {
  expect(goalOf("SELECT ?s { ?s <urn:p> ?o FILTER(?o > 1) }", 0)).toBeUndefined();
  expect(goalOf("SELECT ?s { ?s a ?class }", 0)).toBeUndefined();
});
