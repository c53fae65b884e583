import { createHash, timingSafeEqual } from "node:crypto";
import type { AddressInfo } from "node:net";
import type { FastifyInstance, FastifyRequest } from "fastify";
import { HttpError } from "./pool/failure.ts";
import { INCOMPLETE_HEADER, WARNING_HEADER } from "./routes/stream.ts";

const LOOPBACK = /^(localhost|(::ffff:)?127(\.\d{1,3}){3}|::1|\[::1\])$/i;

export const isLoopback = (host: string): boolean => LOOPBACK.test(host);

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

/**
 * @param hosts Names that the Host header may have on loopback, beside this machine's.
 * @param origins Those whose pages may read the endpoint; `*` for all.
 */
export function addGuards(app: FastifyInstance, hosts: readonly string[], origins: readonly string[]): void {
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
    const hostname = request.hostname.toLowerCase();
    // Only a program that is no browser can send no Host at all, as HTTP/1.0 allows.
    if (isOnLoopback && hostname !== "" && !isLoopback(hostname) && !hosts.includes(hostname)) {
      throw new HttpError(
        403,
        "on loopback, the Host header must name this machine; allow a proxy's name with --allow-host",
      );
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

export interface WriteAccess {
  /** What an update must show as its bearer token. */
  readonly token: string | undefined;
}

/** Throws unless the request may change the data. */
export function guardUpdate({ method, headers, host }: FastifyRequest, access: WriteAccess | undefined): void {
  if (!access) throw new HttpError(403, "updates are refused; start the server with --writable");
  if (method !== "POST") throw new HttpError(405, "send updates by POST");
  // Any page can have a browser post a form here. --cors lets pages read, never write.
  const { origin, authorization = "", "sec-fetch-site": site = "same-origin" } = headers;
  const isOwn = origin === undefined || (URL.canParse(origin) && new URL(origin).host === host.toLowerCase());
  if (!isOwn || (site !== "same-origin" && site !== "none")) {
    throw new HttpError(403, "updates from a page of another origin are refused");
  }
  const digest = (text: string): Buffer => createHash("sha256").update(text).digest();
  const shown = /^Bearer +(.+)$/i.exec(authorization)?.[1] ?? "";
  if (access.token !== undefined && !timingSafeEqual(digest(shown), digest(access.token))) {
    throw new HttpError(401, "an update needs the server's token, as Authorization: Bearer TOKEN");
  }
}
