import { isIP } from "node:net";
import { setTimeout } from "node:timers/promises";
import { InputError, LimitError } from "@tyto/limits";
import { Redis, type RedisOptions } from "ioredis";

const DEFAULT_PORT = 6379;
const CONNECT_MS = 3000;
const RECONNECT_MS = 500;
const HEARTBEAT_MS = 1000;
const SILENT_BEATS = 10;

/** How many times in a row a lost connection is made again. Commands wait for that. */
export const Attempts = {
  /** A command's subscription is its sign of life: once that has lapsed, its work is gone. */
  none: 0,
  /** A server may close a connection that is idle, as a command's is while it reasons or its reader is behind. */
  few: 3,
  endless: Number.POSITIVE_INFINITY,
} as const;

export interface Address {
  /** For messages: it has no credentials. */
  readonly name: string;
  readonly options: RedisOptions & { readonly db: number };
}

/** No error quotes the URL, since in a malformed one there is no telling which slice is the password. */
export function addressOf(text: string): Address {
  const malformed = new InputError(
    "--redis needs a URL such as redis://host:6379/0, with any special characters of a password percent-encoded",
  );
  try {
    const { protocol, username, password, hostname, port, pathname, search, hash } = new URL(text);
    if (!/^rediss?:$/.test(protocol) || !hostname || !/^(\/\d*)?$/.test(pathname) || search || hash) throw malformed;
    const host = hostname.replace(/^\[|\]$/g, "");
    const options = {
      host,
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.TYTO_REDIS_PASSWORD || undefined,
      tls: protocol === "rediss:" ? { servername: isIP(host) ? undefined : host } : undefined,
    };
    return { name: `${hostname}:${options.port}${options.db > 0 ? pathname : ""}`, options };
  } catch {
    throw malformed;
  }
}

/**
 * A connection that is ready, or a prompt error. Only the messages of the client's errors are passed on: the errors
 * themselves carry the arguments of AUTH.
 */
async function connect({ name, options }: Address, attempts: number): Promise<Redis> {
  let wasReady = false;
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    keepAlive: CONNECT_MS,
    disconnectTimeout: 0,
    maxRetriesPerRequest: null,
    autoResubscribe: false,
    retryStrategy: (attempt) => (wasReady && attempt <= attempts ? Math.min(attempt - 1, 1) * RECONNECT_MS : null),
  });
  const failure = new Promise<Error>((resolve) => redis.on("error", resolve));
  const silence = setTimeout(CONNECT_MS, new Error(`no answer in ${CONNECT_MS / 1000} s`), { ref: false });
  const error = await Promise.race([failure, silence, redis.connect().catch((reason: Error) => reason)]);
  if (error) {
    redis.disconnect();
    throw new InputError(`cannot use Redis at ${name}: ${error.message || (error as NodeJS.ErrnoException).code}`);
  }
  wasReady = true;
  keepHeartbeat(redis);
  return redis;
}

/**
 * Breaks a connection on which nothing moves. It counts beats, not time, since a process that reasons or waits for its
 * reader takes no notice of an answer either.
 */
function keepHeartbeat(redis: Redis): void {
  let traffic = "";
  let silent = 0;
  const timer = setInterval(() => {
    const { stream, status } = redis;
    if (status === "end") return clearInterval(timer);
    if (status !== "ready" && status !== "connect") return;
    const now = `${stream.localPort} ${stream.bytesRead} ${stream.bytesWritten - stream.writableLength}`;
    silent = now === traffic ? silent + 1 : 0;
    traffic = now;
    if (silent >= SILENT_BEATS) stream.destroy(new Error(`no answer in ${(SILENT_BEATS * HEARTBEAT_MS) / 1000} s`));
    else if (status === "ready" && redis.commandQueue.length === 0) redis.ping().catch(() => {});
  }, HEARTBEAT_MS).unref();
}

/** Ends a connection for good, and fails the commands that wait for it. */
export function hangUp(redis: Redis): void {
  redis.options.retryStrategy = () => null;
  // Between two attempts, `disconnect` would leave those commands waiting for ever.
  if (redis.status === "reconnecting") redis.once("connect", () => redis.disconnect());
  else redis.disconnect();
}

/** Two connections, since one that subscribes can do nothing else. */
export async function connectPair(
  address: Address,
  attempts: { readonly redis: number; readonly subscriber: number },
): Promise<{ redis: Redis; subscriber: Redis }> {
  const redis = await connect(address, attempts.redis);
  try {
    const subscriber = await connect(address, attempts.subscriber);
    subscriber.on("end", () => hangUp(redis));
    return { redis, subscriber };
  } catch (error) {
    hangUp(redis);
    throw error;
  }
}

/** What Redis or its client says, as an error for the user. */
export function explain(error: unknown, server: string): Error {
  if (error instanceof InputError || error instanceof LimitError) return error;
  const { message } = error as Error;
  const advice = /NOPERM/.test(message) ? "; its user needs ~tyto:* ~bull:tyto:* &tyto:* +@all -@dangerous +info" : "";
  return new InputError(`Redis at ${server} failed: ${message}${advice}`);
}
