import fc from "fast-check";
import { expect, it } from "vitest";
import { IdSet } from "./id-set.ts";

it("has the members of a plain set, on either side of each border of words, pages and sorts", () => {
  const id = fc
    .tuple(fc.constantFrom(8, 128, 2 ** 14, 2 ** 15, 2 ** 24, 2 ** 31 - 8), fc.integer({ min: -8, max: 7 }))
    .map(([border, offset]) => border + offset);
  const property = fc.property(fc.array(id, { size: "medium" }), fc.array(id), (added, asked) => {
    const [ids, plain] = [new IdSet(), new Set()];
    for (const one of added) {
      expect(ids.add(one)).toBe(!plain.has(one));
      plain.add(one);
    }
    for (const one of [...added, ...asked]) expect(ids.has(one)).toBe(plain.has(one));
  });
  fc.assert(property, { seed: 1 });
});
