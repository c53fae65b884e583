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
