export { join } from "./redis-crew.ts";
export { work } from "./worker.ts";
