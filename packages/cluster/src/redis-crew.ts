import { randomUUID } from "node:crypto";
import { InputError, LimitError } from "@tyto/reasoner";
import {
  type Conversation,
  type Crew,
  checkWorkers,
  type Replies,
  type Reply,
  type Request,
  unwrap,
  VERSION,
} from "@tyto/reasoner/internal";
import { Queue } from "bullmq";
import type { Redis } from "ioredis";
import { Bell } from "./bell.ts";
import { Board, countListeners, QUEUE, type Ticket, workersChannel } from "./board.ts";
import { addressOf, connectPair } from "./connection.ts";

const WATCH_MS = 1000;
/** How many watches in a row may find no worker, so that one can be restarted. */
const PATIENCE = 5;
const JOB_OPTIONS = { attempts: 3, removeOnComplete: true, removeOnFail: true };

/**
 * The `tyto worker` processes on a Redis server, as a crew.
 *
 * @param shares by default, as many as there are workers
 */
export async function join(url: string, shares?: number): Promise<Crew> {
  if (shares !== undefined) checkWorkers(shares);
  const address = addressOf(url);
  const { redis, subscriber } = await connectPair(address);
  try {
    const workers = await countListeners(redis, workersChannel(redis));
    if (workers === 0) throw new InputError(`no worker is listening at ${address.name}; start one with tyto worker`);
    const session = randomUUID();
    await subscriber.subscribe(new Board(redis, session).key);
    return new RedisCrew(shares ?? workers, session, address.name, redis, subscriber);
  } catch (error) {
    redis.disconnect();
    subscriber.disconnect();
    throw explain(error, address.name);
  }
}

class RedisCrew implements Crew {
  readonly isLocal = false;
  private readonly board: Board;
  private readonly queue: Queue<Ticket>;
  private readonly timer = setInterval(() => this.watch().catch((error) => this.fail(error)), WATCH_MS);
  /** The conversations that are waiting for a reply. */
  private readonly bells = new Map<number, Bell>();
  private readonly writes = new Set<Promise<unknown>>();
  private conversations = 0;
  private watchesAlone = 0;
  private failure: Error | undefined;

  constructor(
    readonly size: number,
    private readonly session: string,
    private readonly server: string,
    private readonly redis: Redis,
    private readonly subscriber: Redis,
  ) {
    this.board = new Board(redis, session);
    // Nobody reads BullMQ's events, so it need keep none.
    this.queue = new Queue(QUEUE, { connection: redis, streams: { events: { maxLen: 0 } } });
    this.queue.on("error", (error) => this.fail(error));
    subscriber.on("message", (_, conversation) => this.bells.get(Number(conversation))?.ring());
    for (const connection of [redis, subscriber]) connection.on("end", () => this.fail(new Error("connection lost")));
  }

  converse(): Conversation {
    const conversation = this.conversations++;
    let turns = 0;
    let isOver = false;
    return {
      ask: async <Kind extends Request["kind"]>(request: Request & { readonly kind: Kind }) => {
        const reply = await this.exchange(conversation, turns++, request).catch((error) => {
          throw this.failure ?? explain(error, this.server);
        });
        return unwrap<Replies[Kind]>(reply);
      },
      close: () => {
        if (!isOver && turns > 0) this.write(this.board.putRequest(conversation, turns, null)).catch(() => {});
        isOver = true;
      },
    };
  }

  /** Takes back the jobs that no worker holds. A worker stops its own when it finds the board unattended. */
  async close(): Promise<void> {
    clearInterval(this.timer);
    this.fail(new InputError("the work was stopped"));
    await Promise.allSettled(this.writes);
    await Promise.allSettled([this.subscriber.unsubscribe()]);
    this.subscriber.disconnect();
    const jobs = Array.from({ length: this.conversations }, (_, conversation) => this.jobId(conversation));
    await Promise.allSettled([this.board.erase(), ...jobs.map((job) => this.queue.remove(job))]);
    await this.queue.close();
    this.redis.disconnect();
  }

  private async exchange(conversation: number, turn: number, request: Request): Promise<Reply> {
    const bell = new Bell();
    this.bells.set(conversation, bell);
    try {
      await this.write(this.post(conversation, turn, request));
      return await bell.until(async () => {
        if (this.failure) throw this.failure;
        // A job ends only after its reply is written, so these must be looked at in this order.
        const isQueued = (await this.queue.getJobState(this.jobId(conversation))) !== "unknown";
        const reply = await this.board.takeReply(conversation, turn);
        if (reply || isQueued) return reply;
        throw new LimitError("a job was given up after its workers failed again and again; their logs may say why");
      });
    } finally {
      this.bells.delete(conversation);
    }
  }

  private async post(conversation: number, turn: number, request: Request): Promise<void> {
    if (this.failure) throw this.failure;
    await this.board.putRequest(conversation, turn, request);
    if (turn > 0) return;
    const ticket = { session: this.session, conversation, version: VERSION };
    await this.queue.add(request.kind, ticket, { ...JOB_OPTIONS, jobId: this.jobId(conversation) });
  }

  /** Notes a write that is under way, so that `close` does not erase the board before it lands. */
  private write(writing: Promise<void>): Promise<void> {
    this.writes.add(writing);
    return writing.finally(() => this.writes.delete(writing));
  }

  private async watch(): Promise<void> {
    const isWanted = this.bells.size > 0;
    const isAlone = isWanted && (await countListeners(this.redis, workersChannel(this.redis))) === 0;
    this.watchesAlone = isAlone ? this.watchesAlone + 1 : 0;
    if (this.watchesAlone >= PATIENCE) throw new InputError(`no worker is left at ${this.server}`);
    for (const bell of this.bells.values()) bell.ring();
  }

  private fail(error: unknown): void {
    this.failure ??= explain(error, this.server);
    for (const bell of this.bells.values()) bell.ring();
  }

  private jobId(conversation: number): string {
    return `${this.session}-${conversation}`;
  }
}

function explain(error: unknown, server: string): Error {
  if (error instanceof InputError || error instanceof LimitError) return error;
  return new InputError(`Redis at ${server} failed: ${(error as Error).message}`);
}
