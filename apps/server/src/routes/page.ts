import { readFileSync } from "node:fs";
import type { FastifyInstance } from "fastify";
import { type Calls, FORMATS, RELATIONS } from "../page-model.ts";
import type { Pool } from "../pool/pool.ts";
import { sendAnswer } from "./stream.ts";

/** The build leaves these files beside this code. */
const ASSETS = [
  { url: "/", file: "page.html", type: "text/html" },
  { url: "/page.js", file: "page.js", type: "text/javascript" },
  { url: "/page.css", file: "page.css", type: "text/css" },
];

const text = { type: "string" };
const question = { text, show: { enum: RELATIONS }, direct: { type: "boolean" } };
const REQUESTS: Readonly<Record<keyof Calls, object>> = {
  outline: {},
  hierarchy: {},
  counts: { properties: { classes: { type: "array", items: text } }, required: ["classes"] },
  answers: { properties: question, required: ["text"] },
  download: { properties: { ...question, format: { enum: FORMATS } }, required: ["text", "format"] },
  why: {
    properties: { individual: text, class: text, axiom: text, max: { type: "integer" } },
    additionalProperties: false,
  },
};

export async function pageRoutes(app: FastifyInstance, { pool }: { readonly pool: Pool }): Promise<void> {
  for (const { url, file, type } of ASSETS) {
    const content = readFileSync(new URL(file, import.meta.url));
    app.get(url, (_, reply) => reply.type(`${type}; charset=utf-8`).send(content));
  }
  app.get("/favicon.ico", (_, reply) => reply.code(204).send());
  for (const call of Object.keys(REQUESTS) as (keyof Calls)[]) {
    const schema = { body: { type: "object", ...REQUESTS[call] } };
    app.post(`/page/${call}`, { schema }, ({ body }, reply) =>
      sendAnswer({ kind: "page", call, request: body as object }, pool, reply),
    );
  }
}
