import { type ChildProcess, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { vi } from "vitest";

export const hasRedisServer = spawnSync("redis-server", ["--version"]).status === 0;

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export async function startRedis(...flags: string[]): Promise<{ host: string; server: ChildProcess }> {
  const port = await freePort();
  const options = ["--bind", "127.0.0.1", "--port", `${port}`, "--save", "", ...flags];
  const server = spawn("redis-server", options, { cwd: tmpdir() });
  let log = "";
  server.stdout.on("data", (data) => (log += data));
  await eventually(() => log.includes("Ready to accept"));
  return { host: `127.0.0.1:${port}`, server };
}

export const eventually = <Found>(look: () => Found) => vi.waitUntil(look, { timeout: 40_000, interval: 2 });
