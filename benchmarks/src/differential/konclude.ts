import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readHierarchy } from "../systems/konclude-hierarchy.ts";
import {
  BELOW,
  type Case,
  CONTRADICTION,
  document,
  type Findings,
  findingsFrom,
  namesIn,
  read,
  SAME,
  write,
} from "./cases.ts";

const TIMEOUT_MILLISECONDS = 1500;

const local = (iri: string): string => iri.slice(iri.indexOf("#") + 1);

/**
 * What Konclude finds; nothing if the case has keys or comparisons, or if it hangs or fails.
 *
 * It lists only classes. So each individual `b` is put in a class `is_b` of its own, and `∃r.is_b` in a class `r_b`:
 * then `is_b(a)` follows only from `a = b`, and `r_b(a)` only from `r(a, b)`.
 */
export function konclude(axioms: Case, scratch: string): Findings | undefined {
  if (/HasKey|tyto:/.test(write(axioms))) return undefined;
  const names = namesIn(axioms);
  const probes = [
    ...names.individuals.flatMap((one) => [
      `ClassAssertion(:is_${one} :${one})`,
      ...names.roles.map((role) => `SubClassOf(ObjectSomeValuesFrom(:${role} :is_${one}) :${role}_${one})`),
    ]),
    ...names.values.flatMap((value) =>
      names.dataRoles.map((role) => `SubClassOf(DataHasValue(:${role} "${value}"^^xsd:integer) :${role}_${value})`),
    ),
  ];

  const xml = run("realization", [...axioms, ...probes.map(read)], scratch);
  if (xml === CONTRADICTION) return new Set([CONTRADICTION]);
  const taxonomy = xml && run("classification", axioms, scratch);
  if (!xml || !taxonomy || taxonomy === CONTRADICTION) return undefined;

  const facts = [...xml.matchAll(/<Class IRI="[^"]*#(\w+)"\/>\s*<NamedIndividual IRI="[^"]*#(\w+)"/g)].map(
    ([, type, individual]) => {
      const [predicate, ...object] = type.split("_");
      return [predicate === "is" ? SAME : predicate, individual, ...object].join(" ");
    },
  );
  const subsumptions = [...readHierarchy(taxonomy)].map(([sub, sup]) => `${BELOW} ${local(sub)} ${local(sup)}`);
  return findingsFrom(new Set([...facts, ...subsumptions]), names);
}

/** The OWL/XML that it writes, or `CONTRADICTION`. */
function run(command: string, axioms: Case, scratch: string): string | undefined {
  const [input, output] = [join(scratch, "konclude.ofn"), join(scratch, "konclude.xml")];
  writeFileSync(input, document(axioms));
  rmSync(output, { force: true });
  const { status, stdout } = spawnSync("Konclude", [command, "-w", "2", "-i", input, "-o", output], {
    encoding: "utf8",
    timeout: TIMEOUT_MILLISECONDS,
    killSignal: "SIGKILL",
  });
  if (stdout.includes("is inconsistent")) return CONTRADICTION;
  return status === 0 && existsSync(output) ? readFileSync(output, "utf8") : undefined;
}
