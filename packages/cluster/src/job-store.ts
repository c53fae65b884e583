import { promisify } from "node:util";
import { deserialize, serialize } from "node:v8";
import { deflate, deflateSync, inflate } from "node:zlib";
import type { Reply, Request } from "@tyto/parallel";
import type { Redis } from "ioredis";

export const QUEUE = "tyto";

/** A store outlives its command only if the command and all its workers were killed. */
const LIFETIME_SECONDS = 24 * 60 * 60;

/** What is this small leaves at once, before the command can block on writing its output. */
const SMALL_BYTES = 1 << 14;

/** What the queue holds of a job. Its requests and replies are in the store of its session. */
export interface Ticket {
  readonly session: string;
  /** The number of the job. Workers of every version look for it under this name, if only to refuse it. */
  readonly conversation: number;
  /** Of Tyto: another one may have another calculus. */
  readonly version: string;
}

/** Every worker listens here for as long as it lives. Channels, unlike keys, are common to all of a server's databases. */
export const workersChannel = (redis: Redis): string => `tyto:workers:${redis.options.db}`;

export async function countListeners(redis: Redis, channel: string): Promise<number> {
  const [, count] = (await redis.pubsub("NUMSUB", channel)) as [string, number];
  return count;
}

/**
 * One command's requests and replies, in one hash. Each is written whole and under its own name, so a job that runs
 * twice leaves what it would have left once. Requests stay until the end, for a worker that has to take over.
 */
export class JobStore {
  /** The name of the hash, and of the channel on which the command listens for as long as it lives. */
  readonly key: string;

  constructor(
    private readonly redis: Redis,
    session: string,
  ) {
    this.key = `tyto:${session}`;
  }

  /** @param request `null` ends the job */
  putRequest(job: number, turn: number, request: Request | null): Promise<void> {
    return this.put(`request ${job} ${turn}`, request, workersChannel(this.redis), "");
  }

  request(job: number, turn: number): Promise<Request | null | undefined> {
    return this.get(`request ${job} ${turn}`);
  }

  putReply(job: number, turn: number, reply: Reply): Promise<void> {
    return this.put(`reply ${job} ${turn}`, reply, this.key, String(job));
  }

  async takeReply(job: number, turn: number): Promise<Reply | undefined> {
    const field = `reply ${job} ${turn}`;
    const reply = await this.get<Reply>(field);
    if (reply) await this.redis.hdel(this.key, field);
    return reply;
  }

  /** The system closes a process's connections however it ends, and a busy one does not have to show signs of life. */
  async isAttended(): Promise<boolean> {
    return (await countListeners(this.redis, this.key)) > 0;
  }

  /** Also wakes the workers, which may be waiting for a request that will not come. */
  async erase(): Promise<void> {
    await this.redis.multi().unlink(this.key).publish(workersChannel(this.redis), "").exec();
  }

  private async put(field: string, value: unknown, channel: string, notice: string): Promise<void> {
    const plain = serialize(value);
    const bytes = plain.length <= SMALL_BYTES ? deflateSync(plain) : await promisify(deflate)(plain, { level: 1 });
    const { key } = this;
    const done = await this.redis
      .multi()
      .hset(key, field, bytes)
      .expire(key, LIFETIME_SECONDS)
      .publish(channel, notice)
      .exec();
    for (const [error] of done ?? []) if (error) throw error;
  }

  private async get<Value>(field: string): Promise<Value | undefined> {
    const bytes = await this.redis.hgetBuffer(this.key, field);
    return bytes ? deserialize(await promisify(inflate)(bytes)) : undefined;
  }
}
