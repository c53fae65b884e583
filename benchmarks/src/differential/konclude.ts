import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Case, CONTRADICTION, claimsAbout, document, type Findings, namesIn, read, SAME } from "./cases.ts";

const TIMEOUT_MILLISECONDS = 1000;

/**
 * What Konclude finds; nothing if the case has data or keys, or if it hangs or fails.
 *
 * It lists only classes. So each individual `b` is put in a class `is_b` of its own, and `∃r.is_b` in a class `r_b`:
 * then `is_b(a)` follows only from `a = b`, and `r_b(a)` only from `r(a, b)`.
 */
export function konclude(axioms: Case): Findings | undefined {
  const names = namesIn(axioms);
  if (names.dataRoles.length > 0 || axioms.some(({ kind }) => kind === "hasKey")) return undefined;
  const probes = names.individuals.flatMap((one) => [
    `ClassAssertion(:is_${one} :${one})`,
    ...names.roles.map((role) => `SubClassOf(ObjectSomeValuesFrom(:${role} :is_${one}) :${role}_${one})`),
  ]);

  const folder = mkdtempSync(join(tmpdir(), "tyto-differential-"));
  try {
    const [input, output] = [join(folder, "in.ofn"), join(folder, "out.xml")];
    writeFileSync(input, document([...axioms, ...probes.map(read)]));
    const { status, stdout } = spawnSync("Konclude", ["realization", "-w", "2", "-i", input, "-o", output], {
      encoding: "utf8",
      timeout: TIMEOUT_MILLISECONDS,
      killSignal: "SIGKILL",
    });
    if (stdout.includes("is inconsistent")) return new Set([CONTRADICTION]);
    if (status !== 0 || !existsSync(output)) return undefined;

    const types = readFileSync(output, "utf8").matchAll(
      /<Class IRI="[^"]*#(\w+)"\/>\s*<NamedIndividual IRI="[^"]*#(\w+)"/g,
    );
    const found = new Set(
      [...types].map(([, type, individual]) => {
        const [predicate, ...object] = type.split("_");
        return [predicate === "is" ? SAME : predicate, individual, ...object].join(" ");
      }),
    );
    return new Set(claimsAbout(names).filter((claim) => found.has(claim)));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
