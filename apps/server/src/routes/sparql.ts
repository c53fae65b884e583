import { Readable } from "node:stream";
import type { FastifyInstance, FastifyReply, FastifyRequest } from "fastify";
import Negotiator from "negotiator";
import { guardUpdate, type WriteAccess } from "../guards.ts";
import { GRAPH_TYPES, TABLE_TYPES, writeGraph } from "../media-types.ts";
import { HttpError } from "../pool/failure.ts";
import type { Wishes } from "../pool/messages.ts";
import type { Pool } from "../pool/pool.ts";
import { serviceDescription } from "./description.ts";
import { sendAnswer } from "./stream.ts";

const DATASET = ["default-graph-uri", "named-graph-uri", "using-graph-uri", "using-named-graph-uri"];

interface Options {
  readonly pool: Pool;
  /** Absent if the server is read-only. */
  readonly writing: WriteAccess | undefined;
}

/** The query and update operations of the SPARQL 1.1 Protocol. */
export async function sparqlRoutes(app: FastifyInstance, { pool, writing }: Options): Promise<void> {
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
      if (request.method !== "POST" && parameters.size === 0) return describe(request, writing !== undefined, reply);
      if (parameters.has("update")) {
        guardUpdate(request, writing);
        return sendAnswer({ kind: "update", update: operationIn(parameters, "update") }, pool, reply);
      }
      const query = operationIn(parameters, "query");
      if (!wishes.table && !wishes.graph) {
        throw new HttpError(406, `accept one of ${[...Object.keys(TABLE_TYPES), ...GRAPH_TYPES].join(", ")}`);
      }
      return sendAnswer({ kind: "sparql", query, wishes }, pool, reply);
    },
  });
  app.route({
    method: ["PUT", "PATCH", "DELETE"],
    url: "/sparql",
    handler: (_, reply) =>
      reply
        .code(405)
        .header("Allow", "GET, HEAD, POST")
        .send(`${writing ? "send updates by POST" : "the endpoint is read-only"}\n`),
  });
}

function operationIn(parameters: URLSearchParams, kind: "query" | "update"): string {
  const dataset = DATASET.find((name) => parameters.getAll(name).some(Boolean));
  if (dataset) throw new HttpError(400, `${dataset} is refused: the knowledge base is the only graph`);
  const operations = [...parameters.getAll("query"), ...parameters.getAll("update")];
  if (operations.length !== 1) throw new HttpError(400, `expected one ${kind}, and there are ${operations.length}`);
  return operations[0];
}

function wishesOf({ headers }: FastifyRequest): Wishes {
  // Every answer is UTF-8, and a parameter in a wish would otherwise have to be in the offer too.
  const negotiator = new Negotiator({
    headers: { accept: headers.accept?.replace(/;\s*charset=[^,;]*/gi, "") || "*/*" },
  });
  return { table: negotiator.mediaType(Object.keys(TABLE_TYPES)), graph: negotiator.mediaType(GRAPH_TYPES) };
}

async function describe(request: FastifyRequest, isWritable: boolean, reply: FastifyReply): Promise<FastifyReply> {
  const { graph = GRAPH_TYPES[0] } = wishesOf(request);
  const triples = serviceDescription(`${request.protocol}://${request.host}/sparql`, isWritable);
  const body = writeGraph({ kind: "triples", triples: [triples], gaps: [] }, graph);
  return reply.type(`${graph}; charset=utf-8`).send(Readable.from(body, { objectMode: false }));
}
