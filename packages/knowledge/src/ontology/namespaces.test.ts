import { expect, test } from "vitest";
import { withCoinedPrefixes } from "./namespaces.ts";
import { signatureFrom } from "./signature.ts";

const coined = (prefixes, sizes) => {
  const names = Object.entries(sizes).flatMap(([start, size]) => Array.from({ length: size }, (_, at) => start + at));
  return withCoinedPrefixes(
    prefixes,
    signatureFrom((part) => (part === "classes" ? names : [])),
  );
};

test("only a large namespace without a prefix is given one", () => {
  const sizes = { "http://a.org/zoo#C": 1000, "http://a.org/park/C": 1000, "http://a.org/few#C": 999, "urn:x:C": 1000 };
  expect(coined({ p: "http://a.org/park/" }, sizes)).toEqual({ p: "http://a.org/park/", zoo_: "http://a.org/zoo#" });
});

test("a coined prefix takes the place of no other", () => {
  expect(coined({ zoo_: "urn:taken" }, { "http://a.org/zoo#C": 1000, "http://b.org/zoo/2024/C": 1000 })).toEqual({
    zoo_: "urn:taken",
    zoo2_: "http://a.org/zoo#",
    zoo3_: "http://b.org/zoo/2024/",
  });
});
