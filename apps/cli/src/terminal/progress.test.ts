import { expect, test } from "vitest";
import { describeProgress } from "./progress.ts";

test("progress has the rate and the time left", () => {
  expect(describeProgress({ stage: "reading", done: 20e6, total: 50e6 }, 4)).toBe(
    "reading: 20.0 MB, 5.0 MB/s, about 6 s left",
  );
  expect(describeProgress({ stage: "compiling", done: 2000, total: 242_000 }, 2)).toBe(
    "compiling: 2,000 clauses, 1,000 clauses/s, at least 4 min left",
  );
  expect(describeProgress({ stage: "writing", done: 0, total: 0 }, 0)).toBe("writing…");
});
