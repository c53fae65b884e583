import { Store } from "../index.ts";

// Reads FILE with no more rights than any user has. Permissions do not bind root, so it gives that up.
const [file, other] = process.argv.slice(2);
Store.open(other).close(); // Loads the driver while its files can still be read.
if (process.getuid?.() === 0) process.setuid?.(65534);
const store = Store.open(file);
const snapshot = store.snapshot();
snapshot.remember("program", "consistent");
const nodes = snapshot.predicates().flatMap((p) => [...snapshot.scan(p)].flatMap((rows) => snapshot.nodesOf(rows)));
console.log(nodes.join());
try {
  store.write("add");
} catch (error) {
  console.log(String(error));
}
store.close();
