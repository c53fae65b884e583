import { pathToFileURL } from "node:url";
import { InputError } from "@tyto/limits";
import { Parser, type Quad, type Term } from "n3";
import type { MappingDocument } from "./model.ts";

export const RR = "http://www.w3.org/ns/r2rml#";

/** The triples of a mapping document, by subject. */
export class MappingGraph {
  readonly prefixes: Record<string, string> = {};
  /** The document's own `@base`. */
  readonly base: string | undefined;
  readonly quads: readonly Quad[];
  readonly #objects = new Map<string, Term[]>();

  constructor({ file, text, base }: MappingDocument) {
    this.base = /^\s*(?:@base|BASE)\s*<([a-z][^>\s]*:[^>\s]*)>/im.exec(text)?.[1];
    try {
      const parser = new Parser({ format: "text/turtle", baseIRI: base ?? pathToFileURL(file).href });
      this.quads = parser.parse(text, null, (prefix, iri) => {
        this.prefixes[prefix] = iri.value;
      });
    } catch (error) {
      const { message, context } = error as Error & { context?: { line?: number } };
      throw new InputError(`not a mapping in Turtle: ${message.replace(/ on line \d+\.$/, "")}`, {
        file,
        line: context?.line,
      });
    }
    for (const { subject, predicate, object } of this.quads) {
      const key = `${predicate.value} ${subject.id}`;
      const objects = this.#objects.get(key) ?? [];
      if (!objects.some((other) => other.equals(object))) this.#objects.set(key, [...objects, object]);
    }
  }

  /** The values of a property of the R2RML vocabulary. */
  all(subject: Term, property: string): Term[] {
    return this.#objects.get(`${RR}${property} ${subject.id}`) ?? [];
  }
}
