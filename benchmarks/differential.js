// `pnpm differential`. Node 20 runs no TypeScript, so the tester is bundled first, with Tyto's source.

import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import { packages } from "../scripts/packages-plugin.js";

const here = import.meta.dirname;
const cache = join(here, "node_modules/.cache");
mkdirSync(cache, { recursive: true });
// A folder of its own, so that a run keeps its code when another starts.
const outdir = mkdtempSync(join(cache, "differential-"));
process.on("exit", () => rmSync(outdir, { recursive: true }));
for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => process.exit(130));

await build({
  entryPoints: ["main.ts", "subject.ts"].map((file) => join(here, "src/differential", file)),
  outdir,
  outExtension: { ".js": ".mjs" },
  bundle: true,
  platform: "node",
  format: "esm",
  plugins: [packages],
});
await import(pathToFileURL(join(outdir, "main.mjs")));
