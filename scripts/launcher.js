// The command starts from V8's bytecode, since parsing it would take longer than a selective query does. V8 accepts the
// bytecode of a neighbouring release of Node and then crashes, so the file is named for the binary that made it.

import { isAscii } from "node:buffer";
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { root } from "./workspace.js";

/** The bundle of the command is one function, which the launcher calls. */
export const WRAPPER = { head: "(function (require, __filename, __dirname) {", tail: "})" };

export const LAUNCHER = "cli.cjs";

/** The size tells apart two builds of one release. The launcher has a copy of this function. */
const runtime = () => [process.version, process.platform, process.arch, statSync(process.execPath).size].join("-");

export const bytecodeOf = (bundle) => `${bundle}.${runtime()}.bytecode`;

export function launcherFor({ name: bundle, contents }) {
  const { engines } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  return `if (!process.getBuiltinModule) {
  console.error("error: Tyto needs Node ${engines.node}, and this is " + process.version);
  process.exit(2);
}
const { existsSync, readFileSync, statSync } = require("node:fs");
const filename = require("node:path").join(__dirname, "${bundle}");
const bytecode = filename + "." + (${runtime})() + ".bytecode";
const cachedData = existsSync(bytecode) ? readFileSync(bytecode) : undefined;
exports.script = new (require("node:vm").Script)(readFileSync(filename, "${isAscii(contents) ? "latin1" : "utf8"}"), { filename, cachedData });
exports.script.runInThisContext()(require, filename, __dirname);
`;
}

const RECORDER = `const { script } = require(process.argv[1]);
process.on("exit", () => fs.writeFileSync("bytecode", script.createCachedData()));`;

/**
 * The bytecode of just those functions that a query on a database calls, found by running one. That of the whole
 * command would take several times as long to read.
 */
export function rehearse(launcher) {
  const cwd = mkdtempSync(join(tmpdir(), "tyto-build-"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd, stdio: ["ignore", "ignore", "inherit"] });
  try {
    node(launcher, "compile", join(root, "examples/reserve.omn"), "-o", "rules.dlp", "--quiet");
    node(launcher, "load", join(root, "examples/survey.ttl"), "--db", "facts.db", "--quiet");
    const query = "SELECT * { :meadow :hasBox ?box . ?box a :Occupied . :meadow a :SiteWithRoomToGrow }";
    node("-e", RECORDER, launcher, "query", "rules.dlp", "facts.db", "--sparql", query);
    return readFileSync(join(cwd, "bytecode"));
  } finally {
    rmSync(cwd, { recursive: true });
  }
}
