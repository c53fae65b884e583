// Compiles the ontology, loads the data and asks two questions, showing each command as it goes.

import { execFileSync } from "node:child_process";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const command = join(import.meta.dirname, "../apps/cli/bin/tyto.js");
const folder = mkdtempSync(join(tmpdir(), "tyto-example-"));

function tyto(comment, ...words) {
  console.log(`\n# ${comment}\n$ tyto ${words.join(" ")}`);
  execFileSync(process.execPath, [command, ...words], { cwd: folder, stdio: "inherit" });
}

try {
  for (const file of ["reserve.omn", "survey.ttl"]) copyFileSync(join(import.meta.dirname, file), join(folder, file));
  const query = ["query", "reserve.dlp", "reserve.db", "--class"];
  tyto("Once, with no data.", "compile", "reserve.omn", "-o", "reserve.dlp");
  tyto("Whenever data arrives, with no ontology.", "load", "survey.ttl", "--db", "reserve.db");
  tyto(
    "By cases: whether box2 is occupied or vacant, an occupied box is next to a vacant one.",
    ...query,
    "SiteWithRoomToGrow",
  );
  tyto("By an unnamed individual: a barn owl hunts some mouse, though the data has none.", ...query, "PestController");
} finally {
  rmSync(folder, { recursive: true });
}
