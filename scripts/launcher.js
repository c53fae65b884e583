import { join } from "node:path";
import { setFlagsFromString } from "node:v8";
import { Script } from "node:vm";

const HEAD = "(function (require, __filename, __dirname) {";
const TAIL = "\n})";

/**
 * cli.cjs, which runs the bundled command from V8's bytecode, since parsing it would take longer than a selective
 * query does. Another version of Node rejects the bytecode, and parses the source as usual.
 */
export function launcherFor({ name, contents }, outdir) {
  // V8 would otherwise leave each function to be compiled when it is first called.
  setFlagsFromString("--no-lazy");
  const script = new Script(HEAD + Buffer.from(contents) + TAIL, { filename: join(outdir, name) });
  setFlagsFromString("--lazy");
  const launcher = `const { readFileSync } = require("node:fs");
const filename = require("node:path").join(__dirname, "${name}");
const source = ${JSON.stringify(HEAD)} + readFileSync(filename, "utf8") + ${JSON.stringify(TAIL)};
const script = new (require("node:vm").Script)(source, { filename, cachedData: readFileSync(filename + ".bytecode") });
script.runInThisContext()(require, filename, __dirname);
`;
  return [
    { name: `${name}.bytecode`, contents: script.createCachedData() },
    { name: "cli.cjs", contents: launcher },
  ];
}
