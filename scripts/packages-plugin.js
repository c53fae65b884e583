import { readFileSync } from "node:fs";
import { isBuiltin } from "node:module";
import { bypassIndexes } from "./surfaces.js";
import { manifest, workspaceEntries } from "./workspace.js";

/**
 * An esbuild plugin. Tyto's packages are bundled from their source, and so is commander, which every command loads.
 * The root's other dependencies stay outside, except in the page, which a browser gets as one file.
 */
export const packages = {
  name: "packages",
  setup(builder) {
    builder.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
      if (kind === "entry-point") return undefined;
      if (workspaceEntries.has(path)) return { path: workspaceEntries.get(path) };
      if (path === "commander" || builder.initialOptions.platform === "browser") return undefined;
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
