export { join } from "./redis-pool.ts";
export { work } from "./worker.ts";
