import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";

const readManifest = (folder) => JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));

export const root = dirname(import.meta.dirname);
export const manifest = readManifest(root);

export const workspaceFolders = ["packages", "apps"]
  .flatMap((group) => readdirSync(join(root, group)).map((name) => join(root, group, name)))
  .filter((folder) => existsSync(join(folder, "package.json")));

/** The source file behind each name that one of Tyto's packages exports. */
export const workspaceEntries = new Map(
  workspaceFolders.flatMap((folder) => {
    const { name, exports } = readManifest(folder);
    const entries = Object.entries(typeof exports === "string" ? { ".": exports } : exports);
    return entries.map(([subpath, file]) => [posix.join(name, subpath), join(folder, file)]);
  }),
);
