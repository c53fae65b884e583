import { Limits } from "@tyto/limits";
import { parseFunctionalClass } from "@tyto/owl";
import fc from "fast-check";
import { expect, test } from "vitest";
import { compileFiles, Inputs, instances } from "../index.ts";
import { NS, scratch } from "../testing/fixtures.ts";

const seed = Number(process.env.SEED ?? 1);
const numRuns = Number(process.env.RUNS ?? 150);
const limits = new Limits();
const { path, functional } = scratch();

async function membersIn(files, expression) {
  const inputs = await Inputs.open({ files, settings: {} }, limits);
  const reasoner = await inputs.reasoner(limits);
  const asked = parseFunctionalClass(expression.replace(/(?<=^|[ (]):(\w+)/g, `<${NS}$1>`));
  const rows = reasoner.check(limits).consistent ? [...(await instances(reasoner, asked, limits)).rows] : undefined;
  const compilations = [...inputs.ontology.compilations.values()].filter(({ implicit }) => implicit).length;
  inputs.close();
  return {
    members: rows
      ?.flat(2)
      .map((iri) => iri.slice(NS.length))
      .sort(),
    compilations,
  };
}

async function onProgram(axioms, facts, expression) {
  const output = path("dlp");
  await compileFiles([functional(`${DECLARATIONS} ${axioms}`)], { output }, limits);
  return membersIn([output, functional(facts)], expression);
}

const DECLARATIONS = [..."ABCDE"].map((name) => `Declaration(Class(:${name}))`).join(" ");

test.each([
  [
    "follows a transitive property through unnamed elements",
    `TransitiveObjectProperty(:t) SubClassOf(:A ObjectSomeValuesFrom(:t :B)) SubClassOf(:B ObjectSomeValuesFrom(:t :C))
     SubClassOf(:C :D) SubClassOf(:E ObjectUnionOf(:A :B))`,
    "ClassAssertion(:E :a) ObjectPropertyAssertion(:t :b :a) ClassAssertion(:C :c)",
    "ObjectSomeValuesFrom(:t :D)",
    { members: ["a", "b"], compilations: 0 },
  ],
  [
    "knows what a range and a definition make of a successor",
    `ObjectPropertyRange(:r :C) SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(ObjectIntersectionOf(:B :C) :D)`,
    "ClassAssertion(:A :a)",
    "ObjectSomeValuesFrom(:r :D)",
    { members: ["a"], compilations: 0 },
  ],
  [
    "takes a union and a universal from the data",
    "SubClassOf(:A :C) SubClassOf(:B :C) SubClassOf(:A ObjectSomeValuesFrom(:s :D))",
    "ClassAssertion(ObjectAllValuesFrom(:r ObjectUnionOf(:A :B)) :a) ObjectPropertyAssertion(:r :a :b)",
    "ObjectSomeValuesFrom(:r :C)",
    { members: ["a"], compilations: 0 },
  ],
  [
    "is compiled with the ontology where a successor depends on its parent",
    "SubClassOf(:A ObjectSomeValuesFrom(:r :B)) SubClassOf(:C ObjectAllValuesFrom(:r :D))",
    "ClassAssertion(:A :a) ClassAssertion(:C :a) ClassAssertion(:A :b)",
    "ObjectSomeValuesFrom(:r :D)",
    { members: ["a"], compilations: 1 },
  ],
])("a class expression %s", async (_, axioms, facts, expression, expected) => {
  expect(await onProgram(axioms, facts, expression)).toEqual(expected);
});

const form = (name, ...parts) => fc.tuple(...parts).map((each) => `${name}(${each.join(" ")})`);
const mostly = (usual, ...rare) => fc.oneof({ arbitrary: usual, weight: 5 * rare.length }, ...rare);
const named = fc.constantFrom(":A", ":B", ":C", ":D", ":E");
const individual = fc.constantFrom(":a", ":b", ":c", ":d", ":e");
const simple = mostly(fc.constantFrom(":r", ":s"), fc.constantFrom("ObjectInverseOf(:r)", "ObjectInverseOf(:s)"));
const role = mostly(simple, fc.constantFrom(":t", ":t", "ObjectInverseOf(:t)"));
const one = fc.constant("1");

function expressions(depth) {
  if (depth === 0) return named;
  const inner = expressions(depth - 1);
  const some = form("ObjectSomeValuesFrom", role, inner);
  const unusual = fc.oneof(
    form("ObjectUnionOf", inner, inner),
    form("ObjectComplementOf", inner),
    form("ObjectAllValuesFrom", role, inner),
    form("ObjectMaxCardinality", one, simple, inner),
    form("ObjectHasValue", role, individual),
    form("ObjectOneOf", individual),
    form("ObjectHasSelf", simple),
    fc.constantFrom('DataHasValue(:p "v")', "DataSomeValuesFrom(:p xsd:string)", "DataSomeValuesFrom(:p rdfs:Literal)"),
  );
  return mostly(fc.oneof(named, some, some, form("ObjectIntersectionOf", inner, inner)), unusual);
}

const axiom = mostly(
  fc.oneof(
    form("SubClassOf", named, expressions(2)),
    form("SubClassOf", named, expressions(1)),
    form("SubClassOf", expressions(1), named),
  ),
  form("SubObjectPropertyOf", simple, role),
  form("ObjectPropertyRange", role, named),
  fc.oneof(
    form("FunctionalObjectProperty", simple),
    fc.constantFrom("TransitiveObjectProperty(:t)", "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t)"),
  ),
);
const fact = fc.oneof(
  form("ObjectPropertyAssertion", role, individual, individual),
  form("ClassAssertion", expressions(1), individual),
);
const lines = (line, minLength, maxLength) =>
  fc.array(line, { minLength, maxLength, size: "max" }).map((all) => all.join("\n"));
const ONE_OF_EACH = [..."abcde"].map((name) => `ClassAssertion(:${name.toUpperCase()} :${name})`).join(" ");

test("a class expression has the members that it has when the ontology defines it", { timeout: 600_000 }, async () => {
  let added = 0;
  const asked = fc.oneof(expressions(2), form("ObjectSomeValuesFrom", role, expressions(2)));
  const property = fc.asyncProperty(lines(axiom, 3, 9), lines(fact, 0, 2), asked, async (axioms, facts, expression) => {
    const { members, compilations } = await onProgram(axioms, `${facts} ${ONE_OF_EACH}`, expression);
    const defined = functional(`${axioms} SubClassOf(${expression} :Asked) ${facts} ${ONE_OF_EACH}`);
    expect(members).toEqual((await membersIn([defined], ":Asked")).members);
    added += Number(compilations === 0);
  });
  await fc.assert(property, { seed, numRuns });
  expect(added).toBeGreaterThan(numRuns / 4);
});

test("a compiled program of version 1 answers by its axioms, whatever its rules miss", async () => {
  const program = new URL("../testing/version-1.dlp", import.meta.url).pathname;
  const { members } = await membersIn([program, functional("ClassAssertion(:A :a)")], ":Holy");
  expect(members).toEqual(["rome"]);
});
