import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { availableParallelism } from "node:os";
import { type Gap, type Opening, VERSION } from "@tyto/knowledge";
import { InputError, type Progress } from "@tyto/limits";
import { type FastifyInstance, fastify } from "fastify";
import type { Logger } from "pino";
import { addGuards, isLoopback } from "./guards.ts";
import { statusFor } from "./pool/failure.ts";
import type { Policy } from "./pool/messages.ts";
import { Pool, type PoolLimits } from "./pool/pool.ts";
import { pageRoutes } from "./routes/page.ts";
import { sparqlRoutes } from "./routes/sparql.ts";

export interface ServerOptions extends Partial<PoolLimits>, Policy {
  readonly host: string;
  /** With 0, any that is free. */
  readonly port: number;
  /** The origins whose pages may read the endpoint; `*` for all. */
  readonly cors?: readonly string[];
  /** The names under which a proxy forwards requests. */
  readonly allowHost?: readonly string[];
  /** What an update must show. */
  readonly token?: string;
  readonly log: Logger;
  /** Of the start. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Server {
  /** Of the page. The endpoint is `sparql` below it. */
  readonly url: string;
  readonly gaps: readonly Gap[];
  /** Takes no more requests, gives those under way a moment to end, and stops the rest. */
  close(): Promise<void>;
}

const DRAIN_MS = 3000;
const BODY_BYTES = 1 << 20;
/** A query may stand in the URL. */
const HEADER_BYTES = 1 << 16;
const RECEIVE_MS = 30_000;

/** @param opening Of files and texts only, since each thread opens it. */
export async function serve(opening: Opening, options: ServerOptions): Promise<Server> {
  // Two at least, so that one runaway query holds nobody up.
  const { workers = Math.min(4, Math.max(2, availableParallelism())), queue = 100, timeout = 30 } = options;
  const { host, port, allowHost = [], writable, keepConsistent, allowInconsistent, token, log, onProgress } = options;
  if (writable && !token && (!isLoopback(host) || allowHost.length > 0)) {
    throw new InputError(
      "other machines can reach this server, so --writable needs a token; set TYTO_TOKEN or --token",
    );
  }
  const policy = { writable, keepConsistent, allowInconsistent };
  const pool = await Pool.start(opening, { workers, queue, timeout, policy, log, onProgress });
  const app = application(pool, options);
  const close = async (): Promise<void> => {
    const impatience = setTimeout(() => app.server.closeAllConnections(), DRAIN_MS);
    await app.close();
    clearTimeout(impatience);
    await pool.close();
  };
  try {
    await app.listen({ host, port });
  } catch (error) {
    await close();
    const { syscall, code } = error as NodeJS.ErrnoException;
    if (syscall !== "listen" && syscall !== "getaddrinfo") throw error;
    const cause = code === "EADDRINUSE" ? "it is in use" : code;
    throw new InputError(`cannot listen on ${host}, port ${port}: ${cause}; choose with --host and --port`);
  }
  const authority = `${host.includes(":") ? `[${host}]` : host}:${(app.server.address() as AddressInfo).port}`;
  return { url: `http://${authority}/`, gaps: pool.gaps, close };
}

function application(pool: Pool, options: ServerOptions): FastifyInstance {
  const { host, allowHost = [], cors = [], writable, token, log } = options;
  const app = fastify({
    bodyLimit: BODY_BYTES,
    serverFactory: (handler) => createServer({ maxHeaderSize: HEADER_BYTES, requestTimeout: RECEIVE_MS }, handler),
  });
  addGuards(app, [host.toLowerCase(), ...allowHost], cors);
  app.setErrorHandler((error: Error, _, reply) => {
    const status = statusFor(error);
    if (status === 500) log.error(`a fault in Tyto: ${error.stack}`);
    if (status === 401) reply.header("WWW-Authenticate", "Bearer");
    if (status === 405) reply.header("Allow", "POST");
    if (status === 503) reply.header("Retry-After", 1);
    const message = status === 500 ? "a fault in Tyto; the server's log has it" : error.message;
    return reply.code(status).type("text/plain; charset=utf-8").send(`${message}\n`);
  });
  app.setNotFoundHandler((_, reply) => reply.code(404).send("not found; the endpoint is /sparql\n"));
  app.addHook("onResponse", async ({ method, routeOptions: { url = "?" } }, { statusCode, elapsedTime }) => {
    const milliseconds = Math.round(elapsedTime);
    log.debug({ method, url, statusCode, milliseconds }, `${method} ${url} ${statusCode} in ${milliseconds} ms`);
  });
  app.get("/health", () => ({ status: "ok", version: VERSION, ...pool.load, memory: process.memoryUsage.rss() }));
  app.register(sparqlRoutes, { pool, writing: writable ? { token: token || undefined } : undefined });
  app.register(pageRoutes, { pool });
  return app;
}
