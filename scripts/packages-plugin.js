import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, join } from "node:path";
import { manifest, workspaceEntries } from "./workspace.js";

const NAMED_IMPORT = /^import \{([^}]*)\} from "(@tyto\/[^"]+)";/gm;
const NAMED_EXPORT = /^export \{([^}]*)\} from "([^"]+)";/gm;
const STAR_EXPORT = /^export \* from "(\.[^"]+)";/gm;
const DECLARATION = /^export (?:const|class|function\*?|async function\*?) (\w+)/gm;

/**
 * An esbuild plugin. Tyto's packages are bundled from their source, and so is commander, which every command loads.
 * The root's other dependencies stay outside.
 */
export const packages = {
  name: "packages",
  setup(builder) {
    builder.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
      if (kind === "entry-point") return undefined;
      if (workspaceEntries.has(path)) return { path: workspaceEntries.get(path) };
      if (path === "commander") return undefined;
      if (path === "node:child_process" && importer.includes("commander")) return { path, namespace: "unused" };
      const name = /^(@[^/]+\/)?[^/]+/.exec(path)[0];
      if (isBuiltin(path) || name in manifest.dependencies) return { path, external: true };
      return { errors: [{ text: `${name} is missing from the dependencies in the root package.json` }] };
    });
    // commander loads this, and with it all of Node's networking, for subcommands that are programs of their own.
    builder.onLoad({ filter: /./, namespace: "unused" }, () => ({ contents: "", loader: "js" }));
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: bypassIndexes(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  },
};

/**
 * Takes each name from the file that declares it, not from its package's index.ts. Otherwise one constant from a
 * package would load the whole of it, and its libraries, at the start of every command.
 */
function bypassIndexes(source) {
  const bypass = (keyword) => (statement, list, from) => {
    if (!workspaceEntries.has(from)) return statement;
    const homes = homesIn(workspaceEntries.get(from));
    const parts = valuesIn(list).map(
      (item) => `${keyword} { ${item} } from ${JSON.stringify(homes.get(item.split(" ")[0]) ?? from)};`,
    );
    return parts.join(" ") + statement.replace(/[^\n]/g, "");
  };
  return source.replace(NAMED_IMPORT, bypass("import")).replace(NAMED_EXPORT, bypass("export"));
}

const homesByIndex = new Map();

/** The file behind each name that an index passes on unchanged. Any other name is still taken from the index. */
function homesIn(index) {
  if (homesByIndex.has(index)) return homesByIndex.get(index);
  const homes = new Map();
  const source = readFileSync(index, "utf8");
  for (const [, list, from] of source.matchAll(NAMED_EXPORT)) {
    const further = workspaceEntries.has(from) ? homesIn(workspaceEntries.get(from)) : new Map();
    for (const name of valuesIn(list))
      homes.set(name, from.startsWith(".") ? join(dirname(index), from) : further.get(name));
  }
  for (const [, from] of source.matchAll(STAR_EXPORT)) {
    const file = join(dirname(index), from);
    for (const [, name] of readFileSync(file, "utf8").matchAll(DECLARATION)) homes.set(name, file);
  }
  homesByIndex.set(index, homes);
  return homes;
}

function valuesIn(list) {
  const items = list.split(",").map((item) => item.trim());
  return items.filter((item) => item && !item.startsWith("type "));
}
