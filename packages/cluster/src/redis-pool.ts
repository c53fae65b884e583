import { randomUUID } from "node:crypto";
import { setTimeout } from "node:timers/promises";
import { VERSION } from "@tyto/knowledge";
import { InputError, LimitError, type Limits } from "@tyto/limits";
import {
  checkWorkers,
  type Job,
  type Replies,
  type Reply,
  type Request,
  unwrap,
  type WorkerPool,
} from "@tyto/parallel";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { Attempts, addressOf, connectPair, explain, hangUp } from "./connection.ts";
import { checkFitness, UNCHECKED } from "./fitness.ts";
import { countListeners, JobStore, QUEUE, type Ticket, workersChannel } from "./job-store.ts";
import { Notifier } from "./notifier.ts";

const WATCH_MS = 1000;
/** How many watches in a row may find no worker, so that one can be restarted. */
const PATIENCE = 5;
/** How long a command that ends waits for Redis to take back its jobs. The workers would tidy up too. */
const TIDY_MS = 1500;
const JOB_OPTIONS = { attempts: 3, removeOnComplete: true, removeOnFail: true };

/**
 * The `tyto worker` processes on a Redis server, as a pool.
 *
 * @param size into how many jobs work is divided: by default, as many as there are workers
 */
export async function join(url: string, size: number | undefined, limits: Limits): Promise<WorkerPool> {
  if (size !== undefined) checkWorkers(size);
  const address = addressOf(url);
  const { redis, subscriber } = await connectPair(address, { redis: Attempts.few, subscriber: Attempts.none });
  const session = randomUUID();
  const enter = async (): Promise<number> => {
    await subscriber.subscribe(new JobStore(redis, session).key);
    await checkFitness(redis, address, (message) => limits.warn(message));
    return countListeners(redis, workersChannel(redis));
  };
  try {
    const workers = await limits.wait(enter());
    if (workers === 0) throw new InputError(`no worker is listening at ${address.name}; start one with tyto worker`);
    return new RedisPool(size ?? workers, session, address.name, redis, subscriber);
  } catch (error) {
    hangUp(redis);
    hangUp(subscriber);
    throw explain(error, address.name);
  }
}

class RedisPool implements WorkerPool {
  readonly isLocal = false;
  private readonly store: JobStore;
  private readonly queue: Queue<Ticket>;
  private readonly timer = setInterval(() => this.watch().catch((error) => this.fail(error)), WATCH_MS);
  /** The jobs that are waiting for a reply. */
  private readonly notifiers = new Map<number, Notifier>();
  private readonly writes = new Set<Promise<unknown>>();
  private jobs = 0;
  private watchesAlone = 0;
  private failure: Error | undefined;

  constructor(
    readonly size: number,
    private readonly session: string,
    private readonly server: string,
    private readonly redis: Redis,
    private readonly subscriber: Redis,
  ) {
    this.store = new JobStore(redis, session);
    // Nobody reads BullMQ's events, so it need keep none.
    this.queue = new Queue(QUEUE, { ...UNCHECKED, connection: redis, streams: { events: { maxLen: 0 } } });
    // The connection is made again. If that fails, it ends, and so does each command that needed it.
    this.queue.on("error", () => {});
    subscriber.on("error", (error) => this.fail(error));
    subscriber.on("message", (_, job) => this.notifiers.get(Number(job))?.notify());
    for (const connection of [redis, subscriber]) connection.on("end", () => this.fail(new Error("connection lost")));
  }

  startJob(): Job {
    const job = this.jobs++;
    let turns = 0;
    let isOver = false;
    return {
      ask: async <Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }) => {
        const reply = await this.exchange(job, turns++, request).catch((error) => {
          throw this.failure ?? explain(error, this.server);
        });
        return unwrap<Replies[Kind]>(reply);
      },
      close: () => {
        if (!isOver && turns > 0) this.write(this.store.putRequest(job, turns, null)).catch(() => {});
        isOver = true;
      },
    };
  }

  /** Takes back the jobs that no worker holds. A worker stops its own when it finds the store unattended. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    this.fail(new InputError("the work was stopped"));
    await Promise.race([this.tidy(), setTimeout(TIDY_MS, undefined, { ref: false })]);
    hangUp(this.subscriber);
    hangUp(this.redis);
  }

  private async tidy(): Promise<void> {
    await Promise.allSettled(this.writes);
    await Promise.allSettled([this.subscriber.unsubscribe()]);
    const ids = Array.from({ length: this.jobs }, (_, job) => this.jobId(job));
    await Promise.allSettled([this.store.erase(), ...ids.map((id) => this.queue.remove(id))]);
    await Promise.allSettled([this.queue.close()]);
  }

  private async exchange(job: number, turn: number, request: Request): Promise<Reply> {
    const notifier = new Notifier();
    this.notifiers.set(job, notifier);
    try {
      await this.write(this.post(job, turn, request));
      return await notifier.until(async () => {
        if (this.failure) throw this.failure;
        // A job ends only after its reply is written, so these must be looked at in this order.
        const isQueued = (await this.queue.getJobState(this.jobId(job))) !== "unknown";
        const reply = await this.store.takeReply(job, turn);
        if (reply || isQueued) return reply;
        throw new LimitError("a job was given up after its workers failed again and again; their logs may say why");
      });
    } finally {
      this.notifiers.delete(job);
    }
  }

  private async post(job: number, turn: number, request: Request): Promise<void> {
    if (this.failure) throw this.failure;
    await this.store.putRequest(job, turn, request);
    if (turn > 0) return;
    const ticket = { session: this.session, conversation: job, version: VERSION };
    await this.queue.add(request.kind, ticket, { ...JOB_OPTIONS, jobId: this.jobId(job) });
  }

  /** Notes a write that is under way, so that `close` does not erase the store before it lands. */
  private write(writing: Promise<void>): Promise<void> {
    this.writes.add(writing);
    return writing.finally(() => this.writes.delete(writing));
  }

  private async watch(): Promise<void> {
    const isWanted = this.notifiers.size > 0;
    const isAlone = isWanted && (await countListeners(this.redis, workersChannel(this.redis))) === 0;
    this.watchesAlone = isAlone ? this.watchesAlone + 1 : 0;
    if (this.watchesAlone >= PATIENCE) throw new InputError(`no worker is left at ${this.server}`);
    for (const notifier of this.notifiers.values()) notifier.notify();
  }

  private fail(error: unknown): void {
    this.failure ??= explain(error, this.server);
    for (const notifier of this.notifiers.values()) notifier.notify();
  }

  private jobId(job: number): string {
    return `${this.session}-${job}`;
  }
}
