import { open } from "@tyto/reasoner";
import { describe, expect, test } from "vitest";
import { names, scratch } from "../../knowledge/src/testing/fixtures.ts";

const { functional } = scratch();
const ontology = `
  SubClassOf(:A ObjectUnionOf(:B :C)) SubClassOf(:B :D) SubClassOf(:C :D) EquivalentClasses(:D :E) SubClassOf(:E :F)
  SubClassOf(:U ObjectIntersectionOf(:B ObjectComplementOf(:F))) SubClassOf(:V ObjectSomeValuesFrom(:r :U))`;

describe.each([
  ["all at once", ""],
  ["one class at a time", "DLSafeRule(Body(ClassAtom(:A :a)) Head(ClassAtom(:B :b)))"],
])("%s", (_, extra) => {
  const pairs = async (options) => {
    const kb = await open([functional(ontology + extra)]);
    return (await names(kb.classify(options))).map((triple) => triple.replace(" subClassOf ", "<")).join(" ");
  };

  test("direct superclasses", async () => {
    expect(await pairs({})).toBe("A<D A<E B<D B<E C<D C<E D<E D<F E<D E<F U<Nothing V<Nothing");
  });

  test("all superclasses", async () => {
    expect(await pairs({ all: true })).toBe("A<D A<E A<F B<D B<E B<F C<D C<E C<F D<E D<F E<D E<F U<Nothing V<Nothing");
  });
});

test("what a fact makes true of everything is above every class, however many there are", async () => {
  const classes = Array.from({ length: 15 }, (_, at) => `Declaration(Class(:K${at}))`).join(" ");
  const everything = "ObjectAllValuesFrom(<http://www.w3.org/2002/07/owl#topObjectProperty> :B)";
  const kb = await open([functional(`${classes} SubClassOf(:C ${everything}) ClassAssertion(:C :c)`)]);
  expect((await names(kb.classify())).filter((triple) => triple.endsWith(" B"))).toHaveLength(16);
});

describe("with nominals", () => {
  const above = async (axioms) => {
    const triples = await names((await open([functional(axioms)])).classify({ all: true }));
    return triples
      .filter((triple) => !triple.startsWith("Filler"))
      .map((triple) => triple.replace(" subClassOf ", "<"));
  };
  const fillers = Array.from({ length: 15 }, (_, at) => `SubClassOf(:Filler${at} ObjectHasValue(:near :rome))`);

  test("a class that must be the one neighbour of a nominal's one neighbour is what that is", async () => {
    const found = await above(`
      SubClassOf(:D ObjectSomeValuesFrom(:s ObjectIntersectionOf(:E ObjectHasValue(:s :c))))
      SubClassOf(:E ObjectMaxCardinality(1 ObjectInverseOf(:s)))
      ClassAssertion(:E :c) ObjectPropertyAssertion(:s :b :c) ClassAssertion(:D :b)`);
    expect(found).toEqual(["D<E"]);
  });

  test.each([
    ["few classes", ""],
    ["many classes", `${fillers.join(" ")} SubClassOf(ObjectSomeValuesFrom(:near :Port) :Coastal)`],
  ])("what one class would make of an individual does not reach another, among %s", async (_, extra) => {
    const found = await above(`${extra}
      SubClassOf(:Founder ObjectIntersectionOf(ObjectHasValue(:builds :rome) ObjectAllValuesFrom(:builds :Town)))
      SubClassOf(:Visitor ObjectHasValue(:sees :rome)) ClassAssertion(:Old :rome) DisjointClasses(:Old :New)
      SubClassOf(:Dreamer ObjectIntersectionOf(ObjectHasValue(:sees :rome) ObjectAllValuesFrom(:sees :New)))
      SubClassOf(ObjectSomeValuesFrom(:sees :Town) :Tourist) SubClassOf(ObjectSomeValuesFrom(:sees :Old) :Historian)
      SubClassOf(:Proud ObjectIntersectionOf(:Founder :Visitor)) EquivalentClasses(:Capital ObjectOneOf(:rome))`);
    expect(found.join(" ")).toBe(
      "Capital<Old Dreamer<Nothing Proud<Founder Proud<Historian Proud<Tourist Proud<Visitor Visitor<Historian",
    );
  });
});
