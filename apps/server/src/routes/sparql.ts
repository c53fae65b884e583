import type { ResultFormat } from "@tyto/results";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import Negotiator from "negotiator";
import { HttpError } from "../pool/failure.ts";
import type { Wishes } from "../pool/messages.ts";
import type { Pool } from "../pool/pool.ts";
import { serviceDescription } from "./description.ts";
import { sendAnswer } from "./stream.ts";

/** In the order of preference. */
const TABLE_TYPES: Readonly<Record<string, ResultFormat>> = {
  "application/sparql-results+json": "json",
  "application/sparql-results+xml": "xml",
  "text/tab-separated-values": "tsv",
  "text/csv": "csv",
  "application/json": "json",
  "application/xml": "xml",
};
/** N-Triples is both. */
const GRAPH_TYPES = ["text/turtle", "application/n-triples"];

/** The query operation of the SPARQL 1.1 Protocol. */
export async function sparqlRoutes(app: FastifyInstance, { pool }: { readonly pool: Pool }): Promise<void> {
  app.removeAllContentTypeParsers();
  const parse = (type: string, parameters: (body: string) => URLSearchParams): void =>
    app.addContentTypeParser(type, { parseAs: "string" }, async (_: unknown, body: string) => parameters(body));
  parse("application/x-www-form-urlencoded", (body) => new URLSearchParams(body));
  parse("application/sparql-query", (query) => new URLSearchParams({ query }));
  parse("application/sparql-update", (update) => new URLSearchParams({ update }));

  app.route<{ Body: URLSearchParams | undefined }>({
    method: ["GET", "POST"],
    url: "/sparql",
    handler(request, reply) {
      const parameters = new URLSearchParams([
        ...new URL(request.url, "http://host").searchParams,
        ...(request.body ?? []),
      ]);
      const wishes = wishesOf(request);
      if (request.method !== "POST" && parameters.size === 0) return describe(request, wishes, reply);
      const query = queryIn(parameters);
      if (!wishes.table && !wishes.graph) {
        throw new HttpError(406, `accept one of ${[...Object.keys(TABLE_TYPES), ...GRAPH_TYPES].join(", ")}`);
      }
      return sendAnswer({ kind: "sparql", query, wishes }, pool, reply);
    },
  });
  app.route({
    method: ["PUT", "PATCH", "DELETE"],
    url: "/sparql",
    handler: (_, reply) => reply.code(405).header("Allow", "GET, HEAD, POST").send("the endpoint is read-only\n"),
  });
}

function queryIn(parameters: URLSearchParams): string {
  if (parameters.has("update")) throw new HttpError(403, "updates are refused; use load");
  const dataset = ["default-graph-uri", "named-graph-uri"].find((name) => parameters.getAll(name).some(Boolean));
  if (dataset) throw new HttpError(400, `${dataset} is refused: the knowledge base is the only graph`);
  const queries = parameters.getAll("query");
  if (queries.length !== 1) throw new HttpError(400, `expected one query, and there are ${queries.length}`);
  return queries[0];
}

function wishesOf({ headers }: FastifyRequest): Wishes {
  // Every answer is UTF-8, and a parameter in a wish would otherwise have to be in the offer too.
  const negotiator = new Negotiator({
    headers: { accept: headers.accept?.replace(/;\s*charset=[^,;]*/gi, "") || "*/*" },
  });
  const type = negotiator.mediaType(Object.keys(TABLE_TYPES));
  return { table: type ? { type, format: TABLE_TYPES[type] } : undefined, graph: negotiator.mediaType(GRAPH_TYPES) };
}

function describe(
  { protocol, host }: FastifyRequest,
  { graph = GRAPH_TYPES[0] }: Wishes,
  reply: FastifyReply,
): FastifyReply {
  return reply.type(`${graph}; charset=utf-8`).send(serviceDescription(`${protocol}://${host}/sparql`));
}
