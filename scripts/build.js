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
import { basename, join, relative, resolve } from "node:path";
import { parseArgs } from "node:util";
import { build } from "esbuild";
import { writeDeclarations } from "./declarations.js";
import { bytecodeOf, LAUNCHER, launcherFor, rehearse, WRAPPER } from "./launcher.js";
import { packages } from "./packages-plugin.js";
import { root, workspaceEntries, workspaceFolders } from "./workspace.js";

const { values: flags } = parseArgs({ options: { types: { type: "boolean" }, clean: { type: "boolean" } } });
const { TYTO_DIST } = process.env;
const outdir = resolve(TYTO_DIST || join(root, "dist"));

/** `name.worker.ts` becomes `name.worker.js`, beside every other file: `new URL("./name.worker.js", import.meta.url)`. */
function workers() {
  const sources = workspaceFolders.map((folder) => join(folder, "src")).filter(existsSync);
  const files = sources.flatMap((source) => readdirSync(source, { recursive: true }).map((file) => join(source, file)));
  return files.filter((file) => file.endsWith(".worker.ts")).map((file) => ({ in: file, out: basename(file, ".ts") }));
}

/** ES modules, split at each `import()`. */
const library = {
  entryPoints: [{ in: workspaceEntries.get("@tyto/reasoner"), out: "index" }, ...workers()],
  format: "esm",
  splitting: true,
  chunkNames: "part-[hash]",
};

/** Start-up is most of a selective query, and one CommonJS file starts far sooner than thirty ES modules. */
const command = {
  entryPoints: [workspaceEntries.get("@tyto/cli")],
  entryNames: "part-[hash]",
  format: "cjs",
  outExtension: { ".js": ".cjs" },
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__fileUrl", "import.meta.dirname": "__dirname" },
  // Without comments it is ASCII, which V8 keeps in half the room. Names stay, for stack traces.
  minifyWhitespace: true,
  lineLimit: 160,
  banner: { js: `${WRAPPER.head} "use strict"; const __fileUrl = require("node:url").pathToFileURL(__filename).href;` },
  footer: {
    js: `${WRAPPER.tail}\n/* Contains commander:\n\n${readFileSync(join(root, "node_modules/commander/LICENSE"))}*/`,
  },
};

/** The page that `tyto serve` shows: page.html, page.js and page.css. */
const page = {
  entryPoints: ["page.html", "main.ts"].map((file) => ({ in: join(root, "apps/server/page", file), out: "page" })),
  platform: "browser",
  target: "es2022",
  format: "esm",
  loader: { ".html": "copy" },
};

async function bundle(options) {
  const common = { outdir, absWorkingDir: root, bundle: true, platform: "node", target: "node20.19", write: false };
  // If this fails, esbuild has printed the errors.
  const { outputFiles } = await build({ ...common, plugins: [packages], ...options }).catch(() => process.exit(1));
  return outputFiles.map(({ path, contents }) => ({ name: basename(path), contents }));
}

/** A command that starts meanwhile finds the old file or the new one. */
function replace({ name, contents }) {
  const path = join(outdir, name);
  if (existsSync(path) && readFileSync(path).equals(Buffer.from(contents))) return;
  const draft = `${path}.${process.pid}`;
  writeFileSync(draft, contents);
  renameSync(draft, path);
}

const [modules, [script], assets] = await Promise.all([library, command, page].map(bundle));
const files = [...modules, ...assets, script, { name: LAUNCHER, contents: launcherFor(script) }];

if (flags.clean) rmSync(outdir, { recursive: true, force: true });
mkdirSync(outdir, { recursive: true });
if (relative(root, outdir).startsWith("..")) {
  replace({ name: "package.json", contents: '{ "type": "module" }\n' });
  if (!existsSync(join(outdir, "node_modules"))) symlinkSync(join(root, "node_modules"), join(outdir, "node_modules"));
}
// Parts are named by their content and old ones stay, so with the entry points written last, no build breaks a run.
const isPart = ({ name }) => name.startsWith("part-");
for (const file of files.toSorted((a, b) => isPart(b) - isPart(a))) replace(file);
try {
  replace({ name: bytecodeOf(script.name), contents: rehearse(join(outdir, LAUNCHER)) });
} catch (error) {
  console.warn(`The command is built, but has no bytecode, because a trial query failed.\n${error.message}`);
}
if (flags.types) writeDeclarations(outdir);
