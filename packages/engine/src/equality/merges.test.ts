import { makeId, Sort } from "@tyto/dlp";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isLater } from "../universe.ts";
import { Merges } from "./merges.ts";

const individual = fc.tuple(fc.nat(12), fc.constantFrom(Sort.iri, Sort.blank)).map(([n, sort]) => makeId(n, sort));
const source = { nodesOf: (ids) => Array.from(ids, String), idOf: Number };

test("a large table is read class by class, and what is saved is the difference to it", () => {
  const iri = (n) => makeId(n, Sort.iri);
  const asked = [];
  const table = {
    size: 1_000_000,
    classesOf(ids) {
      asked.push(...ids);
      return [...ids].map((id) => Int32Array.of(id & ~4, id & ~4, id | 4, id & ~4));
    },
  };
  const merges = new Merges(table);
  merges.dissolve(iri(1));
  merges.union(iri(1), iri(3));
  for (const each of [merges, merges.copy()])
    expect([0, 1, 2, 3, 5].map((n) => each.find(iri(n)))).toEqual([0, 1, 1, 1, 4].map(iri));
  expect(new Set(asked).size).toBeLessThan(5);
  const { pairs, superseded } = merges.save(source, 1000, false);
  expect([[...pairs], superseded.toSorted((a, b) => a - b)]).toEqual([
    [1, 1, 2, 1, 3, 1].map(iri),
    [0, 1, 2, 3].map(iri),
  ]);
});

test.each([0, 20, 1000])("classes are those of the pairs, also once saved with ids below %s", (idLimit) => {
  const property = fc.property(fc.array(fc.tuple(individual, individual), { maxLength: 20 }), (pairs) => {
    const merges = new Merges();
    for (const pair of pairs) merges.union(...pair);
    const restored = Merges.restore(merges.save(source, idLimit, true), source);
    for (const id of pairs.flat()) {
      const equal = new Set([id]);
      for (const member of equal) for (const pair of pairs) if (pair.includes(member)) equal.add(pair[0]).add(pair[1]);
      for (const each of [merges, restored]) {
        expect(each.members(id).sort()).toEqual([...equal].sort());
        expect(each.find(id)).toBe([...equal].reduce((a, b) => (isLater(a, b) ? b : a)));
      }
    }
  });
  fc.assert(property, { seed: 1 });
});
