import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { bypassIndexes } from "./surfaces.js";
import { root, workspaceEntries } from "./workspace.js";

/** Writes index.d.ts and the declarations that it leads to, with Tyto's packages named by relative paths. */
export function writeDeclarations(outdir) {
  const scratch = mkdtempSync(join(tmpdir(), "tyto-types-"));
  const entry = workspaceEntries.get("@tyto/reasoner");
  const declarationOf = (source) => relative(root, source).replace(/\.ts$/, ".d.ts");
  const written = new Set();

  function copy(source) {
    if (written.has(source)) return;
    written.add(source);
    const text = bypassIndexes(readFileSync(join(scratch, declarationOf(source)), "utf8"));
    const linked = text.replace(/(from |import\()"([^"]+)"/g, (whole, lead, name) => {
      const isPath = name.startsWith(".") || isAbsolute(name);
      const target = isPath ? resolve(dirname(source), name) : workspaceEntries.get(name);
      if (!target) return whole;
      copy(target);
      return `${lead}"${specifier(dirname(source), target)}"`;
    });
    const file = join(outdir, "types", declarationOf(source));
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, linked);
  }

  try {
    emit(entry, scratch);
    copy(entry);
    writeFileSync(
      join(outdir, "index.d.ts"),
      `export * from "${specifier(root, join(root, "types", relative(root, entry)))}";\n`,
    );
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

function specifier(folder, source) {
  return `./${relative(folder, source).replaceAll(sep, "/").replace(/\.ts$/, ".js")}`;
}

function emit(entry, scratch) {
  const compilerOptions = {
    noEmit: false,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: root,
    outDir: scratch,
    typeRoots: [join(root, "node_modules/@types")],
    paths: Object.fromEntries([...workspaceEntries].map(([name, file]) => [name, [file]])),
  };
  const project = join(scratch, "tsconfig.json");
  writeFileSync(
    project,
    JSON.stringify({ extends: join(root, "tsconfig.base.json"), compilerOptions, files: [entry], include: [] }),
  );
  const { status } = spawnSync(process.execPath, [join(root, "node_modules/typescript/bin/tsc"), "-p", project], {
    stdio: "inherit",
  });
  if (status !== 0) throw new Error("the declarations could not be written");
}
