import { DIFFERENT_FROM, SAME_AS } from "@tyto/dlp";
import { Limits } from "@tyto/limits";
import { Store } from "@tyto/store";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { change, compileFiles, Inputs, loadFiles, materialize, reasonOver } from "../index.ts";
import { NS, scratch } from "../testing/fixtures.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 4);
const limits = new Limits();
const { path, functional, turtle } = scratch();

async function opened(axioms, place, settings = {}) {
  const [output, database] = [path("dlp"), path("db")];
  await compileFiles([functional(axioms)], { output }, limits);
  if (place === "memory") return Inputs.open({ files: [output], settings }, limits);
  Store.open(database, { create: true }).write("add").commit();
  return Inputs.open({ files: [output, database], settings }, limits);
}

const edit = (inputs, { add = [], remove = [] }, options = {}) =>
  change(inputs.changeable(), options, limits, async (editor) => {
    await editor.facts("remove", remove);
    await editor.facts("add", add);
  });

async function outcomeOf(reasoner) {
  const { consistent } = reasoner.check(limits);
  const triples = [];
  for await (const batch of consistent ? materialize(reasoner, {}, limits).triples : []) triples.push(...batch);
  reasoner.close();
  return consistent && triples.map(String).sort();
}

const ONTOLOGIES = {
  disjunction: `SubClassOf(:A ObjectUnionOf(:B :C)) DisjointClasses(:B :D) SubClassOf(:C ObjectAllValuesFrom(:r :B))
    SubClassOf(ObjectSomeValuesFrom(:s :B) :C) TransitiveObjectProperty(:r)`,
  equality: `FunctionalObjectProperty(:r) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) DisjointClasses(:B :D)
    SubClassOf(:C ObjectUnionOf(:A ObjectMaxCardinality(1 ObjectInverseOf(:s)))) SubClassOf(:D ObjectMaxCardinality(2 :s))`,
  nominals: `SubClassOf(:A ObjectOneOf(:a :outsider)) SubClassOf(:B ObjectHasValue(:r :b)) FunctionalObjectProperty(:r)
    SubClassOf(ObjectSomeValuesFrom(:s ObjectOneOf(:a)) ObjectUnionOf(:B :C)) DisjointClasses(:C :D)`,
};

const named = (letters) => fc.constantFrom(...[...letters].map((letter) => NS + letter));
const individual = named("abcde");
const fact = fc.oneof(
  { weight: 4, arbitrary: fc.tuple(named("ABCD"), individual) },
  { weight: 5, arbitrary: fc.tuple(named("rrs"), individual, individual) },
  { weight: 1, arbitrary: fc.tuple(fc.constantFrom(SAME_AS, DIFFERENT_FROM), individual, individual) },
);
const step = fc.record({
  add: fc.array(fact, { maxLength: 3 }),
  remove: fc.array(fc.nat(), { maxLength: 2 }),
  isAsked: fc.constantFrom(true, true, false),
});

describe.each(["memory", "database"])("in a %s", (place) => {
  test.each(Object.entries(ONTOLOGIES))(
    "with %s, the verdict and the answers after any changes are those of a fresh load",
    async (_, axioms) => {
      const inputs = await opened(axioms, place);
      const present = new Map();
      const property = fc.asyncProperty(fc.array(step, { minLength: 10, maxLength: 10 }), async (steps) => {
        await edit(inputs, { remove: [...present.values()] });
        present.clear();
        for (const { add, remove: picks, isAsked } of steps) {
          const remove = present.size > 0 ? picks.map((at) => [...present.values()][at % present.size]) : [];
          for (const each of remove) present.delete(each.join());
          for (const each of add) present.set(each.join(), each);
          await edit(inputs, { add, remove });
          if (!isAsked) continue;
          const fresh = await reasonOver({ programs: inputs.ontology.programs, facts: present.values() }, {}, limits);
          expect(await outcomeOf(await inputs.reasoner(limits))).toEqual(await outcomeOf(fresh));
        }
      });
      await fc.assert(property, { seed, numRuns });
      inputs.close();
    },
    numRuns * 10_000,
  );
});

describe("among thousands of facts around one hub", () => {
  const STUDENTS = 2000;
  const AXIOMS = `ObjectPropertyDomain(:at :Student) ObjectPropertyRange(:at :School) DisjointClasses(:Student :School)
    SubClassOf(:Student ObjectUnionOf(:Day :Night)) DisjointClasses(:Day :Night) InverseFunctionalObjectProperty(:card)`;
  const stated = (text) => text.split(" ").map((name) => NS + name);
  const FACTS = Array.from({ length: STUDENTS }, (_, n) =>
    [`at s${n} hub`, `card s${n} c${n >> 1}`].map(stated),
  ).flat();

  async function costOf(inputs) {
    const reasoner = await inputs.reasoner(limits);
    const { consistent } = reasoner.check(limits);
    reasoner.close();
    return { consistent, isCheap: reasoner.statistics.factsRead < 50 };
  }

  test("a check reads only what a change touches", async () => {
    const inputs = await opened(AXIOMS, "database");
    await edit(inputs, { add: FACTS });
    expect(await costOf(inputs)).toEqual({ consistent: true, isCheap: false });
    for (const [mode, text, consistent] of [
      ["add", "at new hub", true],
      ["add", "Day s0", true],
      ["add", "Night s2", true],
      ["add", "card s2 c0", false],
      ["remove", "card s0 c0", true],
      ["remove", "at s9 hub", true],
    ]) {
      await edit(inputs, { [mode]: [stated(text)] });
      expect(await costOf(inputs), text).toEqual({ consistent, isCheap: true });
    }
    inputs.close();
  });

  test("a verdict that cannot be written lasts as long as the process, with its merges", async () => {
    const inputs = await opened(AXIOMS, "database");
    await edit(inputs, { add: FACTS }, { keepConsistent: true });
    await edit(inputs, { remove: [stated("card s0 c0")], add: [stated("card s2 c0")] });
    inputs.changeable().store.write("add");
    for (const isRecalled of [false, true]) {
      const reasoner = await inputs.reasoner(limits);
      const { merges } = reasoner.check(limits).certificate;
      const classOf = (name) => reasoner.data.nodesOf(merges.members(reasoner.data.idOf(NS + name))).sort();
      expect(["s0", "s1", "s4"].map(classOf)).toEqual(["s0", "s1 s2 s3", "s4 s5"].map(stated));
      expect(reasoner.statistics.factsRead === 0).toBe(isRecalled);
    }
    inputs.close();
  });

  test("a verdict on record serves --assume-consistent too", async () => {
    const inputs = await opened(AXIOMS, "database", { assumeConsistent: true });
    await edit(inputs, { add: FACTS }, { keepConsistent: true });
    await edit(inputs, { add: [stated("at new hub")] });
    const reasoner = await inputs.reasoner(limits);
    const terms = stated("s0 s1").map((name) => ({ kind: "individual", name }));
    expect(reasoner.consistent(limits).holds([{ kind: "equal", left: terms[0], right: terms[1] }], limits)).toBe(true);
    expect(reasoner.statistics.factsRead).toBeLessThan(50);
    inputs.close();
  });
});

test("a query that outgrows a slice is answered in parts, and each answer once", async () => {
  const inputs = await opened("InverseFunctionalObjectProperty(:card) ObjectPropertyDomain(:card :Holder)", "database");
  const holders = Array.from({ length: 400 }, (_, n) => `${NS}s${n}`);
  await edit(inputs, { add: holders.map((holder, n) => [`${NS}card`, holder, `${NS}c${n % 300}`]) });
  const reasoner = await inputs.reasoner(limits);
  const evaluator = reasoner.evaluator(reasoner.theory.rules, reasoner.theory.facts, { sliceFacts: 40 });
  const body = [{ kind: "predicate", predicate: `${NS}Holder`, terms: [{ kind: "variable", name: "x" }] }];
  const parts = Array.from(evaluator.answerInParts({ variables: ["x"], body }, limits), ({ rows }) =>
    evaluator.nodesOf(rows),
  );
  expect(parts.length).toBeGreaterThan(2);
  expect(parts.flat().sort()).toEqual(holders.sort());
  inputs.close();
});

describe("an asserted existential", () => {
  const SOME = "ClassAssertion(ObjectSomeValuesFrom(:r ObjectIntersectionOf(:B ObjectSomeValuesFrom(:s :C))) :a)";
  const AXIOMS = "SubClassOf(ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :C)) :A) HasKey(:B (:s) ())";

  test("costs no compilation, shows no individual, and can be removed", async () => {
    const inputs = await opened(AXIOMS, "database", { uniqueNames: true });
    const apply = (mode) =>
      change(inputs.changeable(), {}, limits, (editor) => editor.documents(mode, [functional(SOME)]));
    await apply("add");
    const [only, ...others] = await outcomeOf(await inputs.reasoner(limits));
    expect([only.replace(/http[^,]*[/#]/g, ""), others, inputs.ontology.compilations.size]).toEqual([
      "a,type,A",
      [],
      0,
    ]);
    await apply("remove");
    expect(await outcomeOf(await inputs.reasoner(limits))).toEqual([]);
    inputs.close();
  });

  test("is removed from a database that holds it as a class", async () => {
    const inputs = await opened(AXIOMS, "database");
    await edit(inputs, { add: [[`_class ObjectSomeValuesFrom(<${NS}r> <${NS}B>)`, `${NS}a`]] });
    const document = functional("ClassAssertion(ObjectSomeValuesFrom(:r :B) :a)");
    const report = await change(inputs.changeable(), {}, limits, (editor) => editor.documents("remove", [document]));
    expect(report.changed).toBe(1);
    inputs.close();
  });

  test("over what turns out to be a data property is a gap", async () => {
    const [database, owl] = [path("db"), "http://www.w3.org/2002/07/owl#"];
    const data = turtle(`:a a [ a <${owl}Restriction> ; <${owl}onProperty> :age ; <${owl}minCardinality> 1 ] .`);
    await loadFiles([data], { database }, limits);
    const inputs = await Inputs.open(
      { files: [database, functional("Declaration(DataProperty(:age))")], settings: {} },
      limits,
    );
    const { gaps } = (await inputs.reasoner(limits)).theory;
    expect(gaps.map(({ kind }) => kind)).toEqual(["data property that was loaded as an object property"]);
    inputs.close();
  });
});
