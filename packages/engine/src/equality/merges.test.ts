import { makeId, Sort } from "@tyto/dlp";
import fc from "fast-check";
import { expect, test } from "vitest";
import { isLater } from "../universe.ts";
import { Merges } from "./merges.ts";

const individual = fc.tuple(fc.nat(12), fc.constantFrom(Sort.iri, Sort.blank)).map(([n, sort]) => makeId(n, sort));
const source = { nodesOf: (ids) => Array.from(ids, String), idOf: Number };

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
