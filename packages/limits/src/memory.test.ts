import v8 from "node:v8";
import { afterEach, expect, test, vi } from "vitest";
import { checkMemory } from "./memory.ts";

const MB = 2 ** 20;
afterEach(() => vi.restoreAllMocks());

function checking({ heap, arrays, resident }) {
  vi.spyOn(process, "constrainedMemory").mockReturnValue(500 * MB);
  vi.spyOn(process.memoryUsage, "rss").mockReturnValue(resident * MB);
  vi.spyOn(v8, "getHeapStatistics").mockReturnValue({
    heap_size_limit: 248 * MB,
    used_heap_size: heap * MB,
    total_heap_size: heap * MB,
    external_memory: arrays * MB,
  });
  return checkMemory;
}

test("a full heap and a full container are limits, and each is named", () => {
  expect(checking({ heap: 190, arrays: 0, resident: 250 })).toThrow(/200 MB.*--max-old-space-size/);
  expect(checking({ heap: 50, arrays: 400, resident: 450 })).toThrow(/container, 500 MB/);
});

test("neither untouched arrays nor a mapped database count", () => {
  expect(checking({ heap: 50, arrays: 400, resident: 150 })).not.toThrow();
  expect(checking({ heap: 50, arrays: 20, resident: 490 })).not.toThrow();
});
