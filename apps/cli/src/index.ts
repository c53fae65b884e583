import { main } from "./main.ts";
import { isHeapTight, runInThread } from "./tight-heap.ts";

const [, script, ...words] = process.argv;
if (isHeapTight(words)) runInThread(script, words);
else void main(process.argv);
