import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["{packages,apps}/*/src/**/*.test.ts", "benchmarks/src/**/*.test.ts"],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Tests of the command start processes, and a busy machine can be slow to do so.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
