import { writeSync } from "node:fs";
import { Store } from "../index.ts";

// A load in a process of its own: FILE MODE COUNT. It says when it starts, and how long it took or why it failed.
const [file, mode, count] = process.argv.slice(2);
try {
  const store = Store.open(file, { create: true });
  writeSync(1, "started\n");
  const start = performance.now();
  const writer = store.write(mode === "remove" ? "remove" : "add");
  for (let n = 0; n < Number(count); n++) writer.fact("x:new", `x:${n}`, `"${String(n).padEnd(200, ".")}"`);
  writer.commit();
  store.close();
  writeSync(1, `${performance.now() - start}\n`);
} catch (error) {
  writeSync(1, `${error}\n`);
}
