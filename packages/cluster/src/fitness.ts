import { InputError } from "@tyto/limits";
import type { Redis } from "ioredis";
import type { Address } from "./connection.ts";
import { QUEUE } from "./job-store.ts";

/** BullMQ would write its findings to the console, and again for each queue. `checkFitness` stands in for it. */
export const UNCHECKED = { skipVersionCheck: true } as const;

const OLDEST_VERSION = 5;
const PROBE = "tyto:probe";

/** Finds out at the start what would otherwise fail a job, or leave a worker retrying for ever. It writes nothing. */
export async function checkFitness(redis: Redis, { name }: Address, warn: (message: string) => void): Promise<void> {
  await redis.eval("return redis.call('exists', KEYS[1], KEYS[2])", 2, PROBE, `bull:${QUEUE}:probe`);
  await redis.publish(PROBE, "");
  // A user who may not ask can work all the same.
  const info = await redis.info().catch(() => "");
  const field = (key: string): string | undefined => new RegExp(`^${key}:(\\S+)`, "m").exec(info)?.[1];
  const [version, policy] = [field("redis_version"), field("maxmemory_policy")];
  if (version && Number.parseInt(version, 10) < OLDEST_VERSION) {
    throw new InputError(`Redis at ${name} has version ${version}, and Tyto needs ${OLDEST_VERSION} or later`);
  }
  if (policy && policy !== "noeviction") {
    warn(`Redis at ${name} may drop jobs when it is full: its maxmemory-policy is ${policy}, not noeviction`);
  }
}
