export type { Job, Replies, Request, WorkerPool } from "./pool.ts";
export { type Reply, replyOf, unwrap } from "./reply.ts";
export { checkWorkers, threadsFor } from "./threads/start.ts";
export { Threads } from "./threads/threads.ts";
export { workersOf } from "./workers.ts";
