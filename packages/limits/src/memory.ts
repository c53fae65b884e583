import { LimitError } from "./errors.ts";

/** Past this share of the heap V8 does little but collect, and then ends the process with no way to catch it. */
const HEAP_SHARE = 0.85;
/** The part of the heap that is kept for new objects, and that lasting ones cannot use. */
const YOUNG_BYTES = 48 << 20;
/** Past this share of the machine's memory, the next array that doubles has the system kill the process. */
const MACHINE_SHARE = 0.8;

const megabytes = (bytes: number): number => Math.round(bytes / 2 ** 20);

/** Throws while there is still room to say why. Typed arrays lie outside the heap, so only the machine bounds them. */
export function checkMemory(): void {
  const heap = process.getBuiltinModule("node:v8").getHeapStatistics();
  const limit = Math.max(heap.heap_size_limit - YOUNG_BYTES, heap.heap_size_limit / 2);
  if (heap.used_heap_size >= limit * HEAP_SHARE) {
    throw new LimitError(
      `the memory limit of ${megabytes(limit)} MB was reached; raise it with NODE_OPTIONS=--max-old-space-size=MB`,
    );
  }
  const machine = machineBytes();
  // Arrays count in full although their pages may be untouched, and mapped files are resident although they can go.
  const isFull = (bytes: number): boolean => bytes >= machine * MACHINE_SHARE;
  if (isFull(heap.total_heap_size + heap.external_memory) && isFull(process.memoryUsage.rss())) {
    throw new LimitError(`the memory limit of this machine or container, ${megabytes(machine)} MB, was nearly reached`);
  }
}

let known: number | undefined;

function machineBytes(): number {
  known ??= Math.min(
    process.getBuiltinModule("node:os").totalmem(),
    process.constrainedMemory() || Number.POSITIVE_INFINITY,
  );
  return known;
}
