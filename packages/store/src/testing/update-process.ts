import { writeSync } from "node:fs";
import { Store } from "../index.ts";

// Updates in a process of their own: FILE ROUNDS. Round n replaces `x:Round x:(n-1)` by `x:Round x:n`, among other facts,
// and leaves a verdict that names n: within its transaction, after it, or not at all.
const [file, rounds] = process.argv.slice(2);
const store = Store.open(file);
writeSync(1, "started\n");
const start = performance.now();
for (let round = 1; round <= Number(rounds); round++) {
  const record = (snapshot: ReturnType<Store["snapshot"]>): void => {
    const id = snapshot.idOf(`x:${round}`);
    snapshot.ledger?.record("key", `x:${round}`, { pairs: Int32Array.of(id, id) });
    snapshot.close();
  };
  await store.update(async (update) => {
    await update.write("remove", (writer) => writer.fact("x:Round", `x:${round - 1}`));
    await update.write("add", (writer) => {
      writer.fact("x:Round", `x:${round}`);
      for (let n = 0; n < 100; n++) writer.fact("x:bulk", `x:${round}`, `"${n}"`);
    });
    if (round % 3 === 1) record(update.snapshot());
  });
  if (round % 3 === 2) record(store.snapshot());
}
store.close();
writeSync(1, `${performance.now() - start}\n`);
