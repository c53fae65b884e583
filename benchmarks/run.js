// `pnpm bench`. Node 20 runs no TypeScript, so the benchmarks are bundled first.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";

const here = import.meta.dirname;
const outfile = join(here, "node_modules/.cache/bench.mjs");
const entryPoints = [join(here, "src/main.ts")];
await build({ entryPoints, outfile, bundle: true, platform: "node", format: "esm", packages: "external" });
const { main } = await import(pathToFileURL(outfile));
await main(join(here, ".."));
