import { execFileSync, spawn, spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll } from "vitest";

const root = join(import.meta.dirname, "../../../..");

/** A build of its own and a working folder with the example in it, for one test file. */
export function builtCommand() {
  const folder = mkdtempSync(join(tmpdir(), "tyto-test-"));
  const script = join(folder, "dist/cli.cjs");
  // The test runner's NODE_PATH would let the command find packages that a user's cannot.
  const options = {
    cwd: folder,
    encoding: "utf8",
    maxBuffer: 1 << 28,
    env: { ...process.env, NODE_PATH: "" },
  } as const;
  beforeAll(() => {
    execFileSync(process.execPath, [join(root, "scripts/build.js")], {
      env: { ...process.env, TYTO_DIST: join(folder, "dist") },
    });
    cpSync(join(root, "examples"), folder, { recursive: true });
  });
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return {
    folder,
    tyto: (...words: string[]) => {
      const { status, stdout, stderr } = spawnSync(process.execPath, [script, ...words], options);
      return { status, stdout, stderr };
    },
    /** Through a shell, whose pipes are real ones; `tyto` is the command. */
    shell: (line: string) =>
      spawnSync("sh", ["-c", `tyto() { "$0" dist/cli.cjs "$@"; }; ${line}`, process.execPath], options),
    start: (...words: string[]) => spawn(process.execPath, [script, ...words], { cwd: folder }),
    write: (name: string, text: string | Buffer) => {
      writeFileSync(join(folder, name), text);
      return name;
    },
  };
}
