import { defineConfig } from "vitest/config";
import { workspaceEntries } from "./scripts/workspace.js";

export default defineConfig({
  test: {
    // The tests of a package may drive it through the library, on which the package itself must not depend.
    alias: { "@tyto/reasoner": workspaceEntries.get("@tyto/reasoner") },
    include: ["{packages,apps}/*/src/**/*.test.ts", "benchmarks/src/**/*.test.ts"],
    // The default leaves a core idle, which on two cores doubles the time.
    maxWorkers: "100%",
    // Tests of the command start processes, and a busy machine can be slow to do so.
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
