// Bundles the command, the library and their worker threads into dist/, or into $TYTO_DIST.
//
//   node scripts/build.js [--types] [--clean]
//
// It needs only the dependencies of the root package, so it works under npm as under pnpm.

import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { isBuiltin } from "node:module";
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.js";
import { manifest, root, workspaceEntries, workspaceFolders } from "./workspace.js";

const { values: flags } = parseArgs({ options: { types: { type: "boolean" }, clean: { type: "boolean" } } });
const { TYTO_DIST } = process.env;
const outdir = resolve(TYTO_DIST || join(root, "dist"));

/** Tyto's packages are bundled from their source. The root's dependencies are installed beside the bundle. */
const packages = {
  name: "packages",
  setup(builder) {
    builder.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === "entry-point") return undefined;
      if (workspaceEntries.has(path)) return { path: workspaceEntries.get(path), sideEffects: false };
      if (isBuiltin(path)) return { path, external: true, sideEffects: false };
      const name = /^(@[^/]+\/)?[^/]+/.exec(path)[0];
      if (name in manifest.dependencies) return { path, external: true, sideEffects: false };
      return { errors: [{ text: `${name} is missing from the dependencies in the root package.json` }] };
    });
    // A file is loaded only by those who use one of its exports, however many an index.ts gathers.
    builder.onResolve({ filter: /^\..*\.ts$/ }, ({ path, resolveDir }) => ({
      path: join(resolveDir, path),
      sideEffects: false,
    }));
  },
};

/** `name.worker.ts` becomes `name.worker.js`, beside every other file: `new URL("./name.worker.js", import.meta.url)`. */
function workers() {
  const sources = workspaceFolders.map((folder) => join(folder, "src")).filter(existsSync);
  const files = sources.flatMap((source) => readdirSync(source, { recursive: true }).map((file) => join(source, file)));
  return files.filter((file) => file.endsWith(".worker.ts")).map((file) => ({ in: file, out: basename(file, ".ts") }));
}

/** A command that starts meanwhile finds the old file or the new one. */
function replace(path, contents) {
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return;
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

const entryPoints = [
  { in: workspaceEntries.get("@tyto/cli"), out: "cli" },
  { in: workspaceEntries.get("@tyto/reasoner"), out: "index" },
  ...workers(),
];
const { outputFiles } = await build({
  entryPoints,
  outdir,
  absWorkingDir: root,
  chunkNames: "[name]-[hash]",
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20.19",
  loader: { ".html": "text", ".css": "text" },
  plugins: [packages],
  write: false,
}).catch(() => process.exit(1));

if (flags.clean) rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
if (relative(root, outdir).startsWith("..")) {
  replace(join(outdir, "package.json"), '{ "type": "module" }\n');
  if (!existsSync(join(outdir, "node_modules"))) symlinkSync(join(root, "node_modules"), join(outdir, "node_modules"));
}
// Chunks are named by their content and old ones stay, so with the entry points written last, no build breaks a run.
const isEntry = ({ path }) => entryPoints.some(({ out }) => basename(path) === `${out}.js`);
for (const { path, contents } of outputFiles.toSorted((a, b) => isEntry(a) - isEntry(b))) replace(path, contents);
if (flags.types) writeDeclarations(outdir);
