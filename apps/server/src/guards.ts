import type { AddressInfo } from "node:net";
import type { FastifyInstance } from "fastify";
import { HttpError } from "./pool/failure.ts";
import { INCOMPLETE_HEADER, WARNING_HEADER } from "./routes/stream.ts";

const LOOPBACK = /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "style-src 'self'",
  "connect-src 'self'",
  "img-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

/** @param origins Those whose pages may read the endpoint; `*` for all. */
export function addGuards(app: FastifyInstance, host: string, origins: readonly string[]): void {
  let isOnLoopback = true;
  app.server.on("listening", () => {
    isOnLoopback = LOOPBACK.test((app.server.address() as AddressInfo).address);
  });

  app.addHook("onRequest", async (request, reply) => {
    reply.headers({
      "Content-Security-Policy": POLICY,
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
      Vary: "Accept, Origin",
    });
    // Any site can point a name of its own at 127.0.0.1, and its pages would then count as this server's.
    if (isOnLoopback && !LOOPBACK.test(request.hostname) && request.hostname !== host) {
      throw new HttpError(403, "on loopback, the Host header must name this machine, as localhost does");
    }
    const { origin } = request.headers;
    if (request.routeOptions.url !== "/sparql" || !origin || !(origins.includes(origin) || origins.includes("*")))
      return;
    reply.headers({
      "Access-Control-Allow-Origin": origins.includes("*") ? "*" : origin,
      "Access-Control-Allow-Methods": "GET, POST",
      "Access-Control-Allow-Headers": "Accept, Content-Type",
      "Access-Control-Expose-Headers": `${INCOMPLETE_HEADER}, ${WARNING_HEADER}`,
    });
  });
  app.options("/sparql", (_, reply) => reply.code(204).header("Allow", "GET, HEAD, POST").send());
}
