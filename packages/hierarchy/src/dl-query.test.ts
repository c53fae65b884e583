import { open } from "@tyto/reasoner";
import { expect, test } from "vitest";
import { names, scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional } = scratch();
const kb = await open([
  functional(`
    SubClassOf(:Oak :Tree) SubClassOf(:Tree :Plant) EquivalentClasses(:Timber :Tree) SubClassOf(:Fern :Plant)
    SubClassOf(:Tree ObjectSomeValuesFrom(:has :Bark)) SubClassOf(:Dog ObjectSomeValuesFrom(:has :Bark))
    DisjointClasses(:Plant :Dog) SubClassOf(:Dogwood ObjectIntersectionOf(:Dog :Tree))
    ClassAssertion(:Oak :old) ClassAssertion(:Tree :young) ClassAssertion(ObjectSomeValuesFrom(:has :Bark) :log)
    ObjectPropertyAssertion(:near :old :young)`),
]);

test.each([
  ["subclasses", "Plant", "Fern Oak Timber Tree", "Fern Timber Tree"],
  ["subclasses", "Tree", "Oak", "Oak"],
  ["subclasses", "has some Bark", "Dog Oak Timber Tree", "Dog Timber Tree"],
  ["subclasses", "Thing", "Bark Dog Fern Oak Plant Timber Tree", "Bark Dog Plant"],
  ["subclasses", "Dogwood", "", ""],
  ["superclasses", "Oak", "Plant Timber Tree", "Timber Tree"],
  ["superclasses", "Tree and has some Bark", "Plant", "Plant"],
  ["superclasses", "Oak or Fern", "Plant", "Plant"],
  ["superclasses", "{old}", "Oak Plant Timber Tree", "Oak"],
  ["superclasses", "Thing", "", ""],
  ["superclasses", "Nothing", "Bark Dog Fern Oak Plant Timber Tree", "Bark Dog Fern Oak"],
  ["equivalents", "Tree", "Timber Tree", "Timber Tree"],
  ["equivalents", "Oak and Plant", "Oak", "Oak"],
  ["equivalents", "Nothing", "Dogwood", "Dogwood"],
  ["instances", "Tree", "old young", "young"],
  ["instances", "Plant", "old young", ""],
  ["instances", "has some Bark", "log old young", "log"],
])("the %s of %s", async (relation, expression, all, direct) => {
  const found = async (options) => (await names(kb[relation](expression, options))).join(" ");
  expect([await found({}), await found({ direct: true })]).toEqual([all, direct]);
});

test("an unsatisfiable expression gets a warning", async () => {
  const warnings = [];
  await names(kb.subclasses("Dog and Fern", { onWarning: (message) => warnings.push(message) }));
  expect(warnings).toEqual([expect.stringContaining("unsatisfiable")]);
});

test("direct types keep equivalent classes, and leave other facts alone", async () => {
  expect(await names(kb.materialize({ direct: true }))).toEqual([
    "old near young",
    "old type Oak",
    "young type Timber",
    "young type Tree",
  ]);
});
