import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";
import { scratchFolder } from "./facts.ts";

/** Bundles one of the scripts in this folder so that plain Node can run it. */
export function bundle(script: string) {
  const folder = scratchFolder();
  const outfile = join(folder, "script.mjs");
  const here = (path: string) => fileURLToPath(new URL(path, import.meta.url));
  symlinkSync(here("../../node_modules"), join(folder, "node_modules"), "junction");
  buildSync({ entryPoints: [here(script)], outfile, bundle: true, platform: "node", format: "esm", external: ["n3"] });
  return outfile;
}
