import { hostname } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { mappingsOf, statusOf, VERSION } from "@tyto/knowledge";
import { InputError } from "@tyto/limits";
import { type Reply, type Request, replyOf, Threads } from "@tyto/parallel";
import { type Job, Worker } from "bullmq";
import type { Redis } from "ioredis";
import { Attempts, addressOf, connectPair, explain, hangUp } from "./connection.ts";
import { checkFitness, UNCHECKED } from "./fitness.ts";
import { JobStore, QUEUE, type Ticket, workersChannel } from "./job-store.ts";
import { Notifier } from "./notifier.ts";

const WATCH_MS = 500;
/** How long a worker that ends waits for Redis. */
const CLOSE_MS = 1500;
/** A job that has waited this long for its next request makes room for another. */
const PARKED_MS = 250;
/** The work is done on other threads, so this one is always free to renew a short lock, and a loss is soon noticed. */
const QUEUE_OPTIONS = { lockDuration: 4000, stalledInterval: 1000, maxStalledCount: 5, runRetryDelay: 500 };

export interface WorkerOptions {
  /** If there are any, they are read in place of the files that a query names. */
  readonly files: readonly string[];
  readonly mapping?: readonly string[];
  readonly log: Record<"debug" | "info" | "warn", (message: string) => void>;
}

/** Takes jobs from a Redis server until it is closed. */
export async function work(url: string, options: WorkerOptions): Promise<{ close(): Promise<void> }> {
  const { files, mapping = [], log } = options;
  for (const file of [...files, ...mapping]) {
    if (!statusOf(file)) throw new InputError("no such file", { file });
  }
  const address = addressOf(url);
  const { redis, subscriber } = await connectPair(address, { redis: Attempts.endless, subscriber: Attempts.endless });
  const enter = async (): Promise<void> => {
    await checkFitness(redis, address, (message) => log.warn(message));
    await subscriber.subscribe(workersChannel(redis));
  };
  try {
    // Only a worker that has got this far waits for a server to come back.
    await new Promise((resolve, reject) => {
      for (const connection of [redis, subscriber])
        connection.once("close", () => reject(new Error("connection lost")));
      enter().then(resolve, reject);
    });
  } catch (error) {
    hangUp(redis);
    hangUp(subscriber);
    throw explain(error, address.name);
  }
  const worker = new ClusterWorker(redis, subscriber, options);
  log.info(`worker ${worker.name} is listening at ${address.name}`);
  return worker;
}

/** A command that this worker has served. */
interface Session {
  readonly store: JobStore;
  readonly abandoned: AbortController;
}

class ClusterWorker {
  readonly name = `${hostname()}:${process.pid}`;
  private readonly threads = new Threads(Number.POSITIVE_INFINITY);
  private readonly notifier = new Notifier();
  private readonly sessions = new Map<string, Session>();
  private readonly closing = new AbortController();
  private readonly timer = setInterval(() => this.watch().catch((error) => this.complain(error)), WATCH_MS);
  /** Each takes one job at a time. Only the newest takes new ones. */
  private readonly seats = new Set<Worker<Ticket>>();
  private lastComplaint = "";

  constructor(
    private readonly redis: Redis,
    private readonly subscriber: Redis,
    private readonly options: WorkerOptions,
  ) {
    subscriber.on("message", () => this.notifier.notify());
    subscriber.on("ready", () => subscriber.subscribe(workersChannel(redis)).catch((error) => this.complain(error)));
    redis.on("error", (error) => this.complain(error));
    redis.on("ready", () => {
      this.lastComplaint = "";
    });
    this.addSeat();
  }

  /** Stops the jobs under way. BullMQ gives them to other workers once their locks lapse. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    this.closing.abort();
    const closed = Promise.allSettled([...this.seats].map((seat) => seat.close(true)));
    await Promise.race([closed, sleep(CLOSE_MS, undefined, { ref: false })]);
    hangUp(this.subscriber);
    hangUp(this.redis);
    await this.threads.close();
  }

  /**
   * A job keeps its seat from one request to the next, and the next may come only when all jobs have replied. With
   * fewer workers than jobs they would wait for ever, so a job that waits leaves the taking of jobs to a new seat.
   */
  private addSeat(): void {
    let isNewest = true;
    const makeRoom = (): void => {
      if (!isNewest || this.closing.signal.aborted) return;
      isNewest = false;
      this.addSeat();
    };
    const take = async (job: Job<Ticket>): Promise<void> => {
      try {
        await this.perform(job, makeRoom);
      } finally {
        if (!isNewest) void seat.close().then(() => this.seats.delete(seat));
      }
    };
    const seat = new Worker<Ticket>(QUEUE, take, { ...QUEUE_OPTIONS, ...UNCHECKED, connection: this.redis });
    seat.on("error", (error) => this.complain(error));
    this.seats.add(seat);
  }

  /** Goes through a job from its start, which also rebuilds the state of a worker that was lost. */
  private async perform(
    { name, data: { session, conversation: job, version } }: Job<Ticket>,
    onParked: () => void,
  ): Promise<void> {
    const { store, abandoned } = this.sessionOf(session);
    const label = `${name} ${session}-${job}`;
    this.options.log.debug(`took ${label}`);
    const thread = this.threads.startJob();
    const stop = (): void => thread.close();
    abandoned.signal.addEventListener("abort", stop);
    // A failure is also the reply to each later request: after a takeover, the command awaits one of those.
    let failure: Reply | undefined;
    if (version !== VERSION)
      failure = this.signed({ kind: "refusal", message: `it runs Tyto ${VERSION}, not ${version}` });
    try {
      for (let turn = 0; ; turn++) {
        const parking = setTimeout(onParked, PARKED_MS);
        const request = await this.notifier
          .until(async () => ((await store.isAttended()) ? store.request(job, turn) : null))
          .finally(() => clearTimeout(parking));
        if (!request) return;
        const reply: Reply = failure ?? this.signed(await replyOf(() => thread.ask(this.withOwnFiles(request))));
        // What was cut short is no reply. The job must not end either, so that it passes to another worker.
        if (this.closing.signal.aborted) await new Promise(() => {});
        if (abandoned.signal.aborted) return;
        await store.putReply(job, turn, reply);
        this.options.log.debug(`replied to request ${turn} of ${label}`);
        if (reply.kind !== "done") failure = reply;
      }
    } finally {
      abandoned.signal.removeEventListener("abort", stop);
      thread.close();
      if (!(await store.isAttended())) await store.erase();
      this.options.log.debug(`ended ${label}`);
    }
  }

  private withOwnFiles(request: Request): Request {
    if (request.kind !== "answer") return request;
    const { order } = request;
    const { files, settings } = order.recipe;
    const recipe = {
      ...order.recipe,
      files: this.options.files.length > 0 ? this.options.files : files,
      settings: {
        ...settings,
        mapping: mappingsOf(settings).length > 0 ? (this.options.mapping ?? settings.mapping) : [],
      },
    };
    return { ...request, order: { ...order, recipe } };
  }

  private signed(reply: Reply): Reply {
    if (reply.kind !== "refusal") return reply;
    this.options.log.warn(`refused a job: ${reply.message}`);
    return { ...reply, message: `worker ${this.name} refused the job: ${reply.message}` };
  }

  private sessionOf(name: string): Session {
    const session = this.sessions.get(name) ?? {
      store: new JobStore(this.redis, name),
      abandoned: new AbortController(),
    };
    this.sessions.set(name, session);
    return session;
  }

  /** Stops the work of commands that have ended or were killed, and tidies up after them. */
  private async watch(): Promise<void> {
    if (this.redis.status !== "ready") return;
    for (const [name, { store, abandoned }] of this.sessions) {
      if (await store.isAttended()) continue;
      this.sessions.delete(name);
      abandoned.abort();
      await store.erase();
    }
    this.notifier.notify();
  }

  private complain(error: Error): void {
    const message = error.message || (error as NodeJS.ErrnoException).code || error.name;
    if (message !== this.lastComplaint && !this.closing.signal.aborted) this.options.log.warn(`Redis: ${message}`);
    this.lastComplaint = message;
  }
}
