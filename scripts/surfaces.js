import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { workspaceEntries } from "./workspace.js";

const NAMED = /^(import|export) (type )?\{([^}]*)\} from "([^"]+)";/gm;
const STAR_EXPORT = /^export (?:type )?\* from "(\.[^"]+)";/gm;
const DECLARATION = /^export (?:const|class|interface|type|function\*?|async function\*?) (\w+)/gm;

/**
 * Takes each name from the file that declares it, by its absolute path, not from its package's index.ts. Otherwise one
 * constant from a package would load the whole of it, and its libraries, at the start of every command, and one type
 * would bring all the package's declarations into the published ones. An `import()` of a package still gets all of it.
 */
export function bypassIndexes(source) {
  return source.replace(NAMED, (statement, keyword, allTypes, list, from) => {
    if (!workspaceEntries.has(from)) return statement;
    const homes = homesIn(workspaceEntries.get(from));
    const statements = itemsIn(list).map(({ isType, name, binding }) => {
      const home = JSON.stringify(homes.get(name) ?? from);
      return `${keyword} ${allTypes || isType ? "type " : ""}{ ${binding} } from ${home};`;
    });
    return statements.join(" ") + statement.replace(/[^\n]/g, "");
  });
}

const homesByIndex = new Map();

/** The file behind each name that an index passes on unchanged. Any other name is still taken from the index. */
function homesIn(index) {
  if (homesByIndex.has(index)) return homesByIndex.get(index);
  const homes = new Map();
  const source = readFileSync(index, "utf8");
  for (const [, keyword, , list, from] of source.matchAll(NAMED)) {
    if (keyword === "import") continue;
    const further = workspaceEntries.has(from) ? homesIn(workspaceEntries.get(from)) : new Map();
    for (const { name, binding } of itemsIn(list)) {
      if (name === binding) homes.set(name, from.startsWith(".") ? join(dirname(index), from) : further.get(name));
    }
  }
  for (const [, from] of source.matchAll(STAR_EXPORT)) {
    const file = join(dirname(index), from);
    for (const [, name] of readFileSync(file, "utf8").matchAll(DECLARATION)) homes.set(name, file);
    for (const [name, home] of homesIn(file)) homes.set(name, home);
  }
  homesByIndex.set(index, homes);
  return homes;
}

/** `type A as B` has the name `A` and the binding `A as B`. */
function itemsIn(list) {
  const items = list.split(",").map((item) => item.trim());
  return items.filter(Boolean).map((item) => {
    const binding = item.replace(/^type /, "");
    return { isType: binding !== item, name: binding.split(" ")[0], binding };
  });
}
