import { setTimeout } from "node:timers/promises";
import { InputError } from "@tyto/limits";
import { Redis, type RedisOptions } from "ioredis";

const DEFAULT_PORT = 6379;
const CONNECT_MS = 3000;
const RECONNECT_MS = 500;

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
    const options = {
      host: hostname.replace(/^\[|\]$/g, ""),
      port: Number(port || DEFAULT_PORT),
      db: Number(pathname.slice(1)),
      username: decodeURIComponent(username) || undefined,
      password: decodeURIComponent(password) || process.env.TYTO_REDIS_PASSWORD || undefined,
      tls: protocol === "rediss:" ? {} : undefined,
    };
    return { name: `${hostname}:${options.port}${options.db > 0 ? pathname : ""}`, options };
  } catch {
    throw malformed;
  }
}

/**
 * A connection that is ready, or a prompt error. Only the messages of the client's errors are passed on: the errors
 * themselves carry the arguments of AUTH.
 *
 * @param lasting once it has been made, it is made again whenever it is lost, and commands wait for that
 */
export async function connect({ name, options }: Address, lasting = false): Promise<Redis> {
  let reconnects = false;
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    keepAlive: CONNECT_MS,
    disconnectTimeout: 0,
    maxRetriesPerRequest: null,
    retryStrategy: () => (reconnects ? RECONNECT_MS : null),
  });
  const failure = new Promise<Error>((resolve) => redis.on("error", resolve));
  const silence = setTimeout(CONNECT_MS, new Error(`no answer in ${CONNECT_MS / 1000} s`), { ref: false });
  const error = await Promise.race([failure, silence, redis.connect().catch((reason: Error) => reason)]);
  if (error) {
    redis.disconnect();
    throw new InputError(`cannot use Redis at ${name}: ${error.message || (error as NodeJS.ErrnoException).code}`);
  }
  reconnects = lasting;
  return redis;
}

/** Two connections, since one that subscribes can do nothing else. */
export async function connectPair(address: Address, lasting = false): Promise<{ redis: Redis; subscriber: Redis }> {
  const redis = await connect(address, lasting);
  try {
    return { redis, subscriber: await connect(address, lasting) };
  } catch (error) {
    redis.disconnect();
    throw error;
  }
}
