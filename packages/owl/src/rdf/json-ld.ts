import type { Quad } from "@rdfjs/types";
import { InputError, LimitError } from "@tyto/limits";
import { JsonLdParser } from "jsonld-streaming-parser";
import type { Document } from "../documents/document.ts";
import { notADocument } from "../sources/binary-formats.ts";
import { excerpt } from "../spelling.ts";
import { factoryFor, report } from "./factory.ts";
import { type Json, type JsonObject, JsonReader } from "./json.ts";
import { RDF_TYPE } from "./terms.ts";

interface Member {
  readonly value: Json;
  readonly line: number;
}

/** The library holds a whole document, and takes time quadratic in its nodes, so it gets a few at a time. */
const BATCH = 20;

const DROPPED = "JSON-LD name without an IRI";

function isObject(value: Json | undefined): value is JsonObject {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Graphs are merged, so a graph object is its members, and what it says of itself. */
function unpack({ value, line }: Member): Member[] {
  const members = isObject(value) && !("@context" in value) ? value["@graph"] : undefined;
  if (!isObject(value) || !Array.isArray(members)) return [{ value, line }];
  return [{ value: { ...value, "@graph": [] }, line }, ...members.flatMap((member) => unpack({ value: member, line }))];
}

/** In strict mode the library objects to a `@language` or `@direction` that stands before its `@value`. */
function valueFirst(_key: string, value: Json): Json {
  return isObject(value) && "@value" in value ? { "@value": null, ...value } : value;
}

/** A name whose prefix the context lacks is taken for an IRI, and the prefix for its scheme. */
const UNEXPANDED = /^(?!urn:|tag:|mailto:|did:|info:)([a-z][\w.-]+):(?!\/)/i;

class Converter {
  triples = 0;
  /** JSON-LD drops a key that its context does not map. Strict mode notices, and lasts until the first gap. */
  private strict = true;
  private line: number | undefined;
  private readonly unknownPrefixes = new Set<string>();

  constructor(private readonly document: Document) {
    document.line = () => this.line;
  }

  async members(members: readonly Member[], context: Json | undefined): Promise<void> {
    const wrap = (some: readonly Member[]): Json => ({
      "@context": context ?? {},
      "@graph": some.map(({ value }) => value),
    });
    for (let at = 0; at < members.length; at += BATCH) {
      const batch = members.slice(at, at + BATCH);
      const quads = await this.parse(wrap(batch), this.strict).catch(() => undefined);
      // Which member of a batch a triple comes from is not known.
      if (quads) this.report(quads, batch.length === 1 ? batch[0].line : undefined);
      else {
        // One by one, to find the line. A fault in the context comes first.
        await this.convert(wrap([]), 1);
        for (const member of batch) await this.convert(wrap([member]), member.line);
      }
    }
  }

  async convert(json: Json, line: number): Promise<void> {
    const { file } = this.document;
    const leniently = async (objection: Error): Promise<Quad[]> => {
      const quads = await this.parse(json, false);
      const first = objection.message
        .replace(/^Invalid predicate IRI: (.*)/s, 'the context lacks the key "$1"')
        .slice(0, 200);
      this.document.gap(DROPPED, `${file}:${line}: ${first}; all that expands to no IRI is left out`, line);
      this.strict = false;
      return quads;
    };
    const quads = await this.parse(json, this.strict)
      .catch(leniently)
      .catch((error: Error) => {
        if (error instanceof LimitError) throw error;
        throw new InputError(error.message.slice(0, 400), { file, line });
      });
    this.report(quads, line);
  }

  private report(quads: readonly Quad[], line: number | undefined): void {
    const { document } = this;
    this.line = line;
    this.triples += quads.length;
    for (const quad of quads) {
      document.step();
      const name = quad.predicate.value === RDF_TYPE ? quad.object.value : quad.predicate.value;
      const prefix = UNEXPANDED.exec(name)?.[1];
      if (prefix && !this.unknownPrefixes.has(prefix)) {
        this.unknownPrefixes.add(prefix);
        document.gap(DROPPED, `${document.file}: the context lacks the prefix of ${excerpt(name)}`, line);
      }
      report(quad, document);
    }
  }

  private parse(json: Json, strictValues: boolean): Promise<Quad[]> {
    const { document } = this;
    const parser = new JsonLdParser({
      baseIRI: document.base,
      dataFactory: factoryFor(document, () => ({ file: document.file })),
      documentLoader: { load: () => Promise.reject(new Error("Tyto never fetches a context; put it in the document")) },
      strictValues,
    });
    return new Promise((resolve, reject) => {
      const quads: Quad[] = [];
      parser.on("data", (quad: Quad) => quads.push(quad));
      parser.on("error", reject);
      parser.on("end", () => resolve(quads));
      parser.end(JSON.stringify(json, valueFirst));
    });
  }
}

function reportPrefixes(context: Json | undefined, document: Document): void {
  for (const [term, iri] of [context].flat().filter(isObject).flatMap(Object.entries)) {
    if (typeof iri !== "string" || !/^[a-z][\w+.-]*:.*[#/]$/i.test(iri)) continue;
    if (term === "@vocab" || !term.startsWith("@")) document.prefix(term === "@vocab" ? "" : term, iri);
  }
}

export async function readJsonLd(text: AsyncIterable<string>, document: Document): Promise<void> {
  const converter = new Converter(document);
  const members: Member[] = [];
  const json = new JsonReader(document.file, (value, line) => {
    for (const member of unpack({ value, line })) members.push(member);
  });
  const context = (): Json | undefined => (isObject(json.root) ? json.root["@context"] : undefined);
  let start = "";
  let hasKeyword = false;
  for await (const chunk of text) {
    json.write(chunk);
    start ||= chunk.slice(0, 400).replace(/\s+/g, " ").trim();
    hasKeyword ||= /"@(context|graph|id)"/.test(chunk);
    // Until a context has been seen, one may still follow the `@graph`.
    if (Array.isArray(json.root) || context() !== undefined) await converter.members(members.splice(0), context());
  }
  json.end();
  await converter.members(members, context());
  await converter.convert(json.root, 1);
  if (converter.triples === 0 && !hasKeyword) {
    throw notADocument(`JSON without a JSON-LD @context: ${start.slice(0, 120)}`, document.file);
  }
  reportPrefixes(context(), document);
}
