import { RDF } from "@tyto/datatypes";
import { InputError, type Place } from "@tyto/limits";
import type { SaxesAttributeNS, SaxesTagNS } from "saxes";
import { countLines, excerpt } from "../spelling.ts";

/** What an element may hold. `either` is text or nodes, whichever comes first. */
type Content = "nodes" | "properties" | "text" | "either" | "nothing";

const ITS = "http://www.w3.org/2005/11/its";

function contentOfProperty(attributes: readonly SaxesAttributeNS[]): Content {
  const rdf = (name: string): string | undefined =>
    attributes.find(({ uri, local }) => uri === RDF && local === name)?.value;
  if (rdf("resource") !== undefined || rdf("nodeID") !== undefined) return "nothing";
  if (rdf("datatype") !== undefined) return "text";
  const parseType = rdf("parseType");
  if (parseType !== undefined) return parseType === "Resource" ? "properties" : "nodes";
  const describesNode = attributes.some(({ uri, prefix }) => uri !== RDF && uri !== ITS && prefix !== "xml");
  return describesNode ? "nodes" : "either";
}

/** Checks how nodes, properties and text nest in RDF/XML. The library drops what is misplaced, or makes up triples. */
export class Striping {
  private readonly stack: { readonly name: string; content: Content }[] = [];

  constructor(private readonly place: () => Place) {}

  open({ name, uri, local, attributes }: SaxesTagNS): void {
    const parent = this.stack.at(-1);
    if (parent?.content === "text" || parent?.content === "nothing") {
      const cause = `<${parent.name}> has ${parent.content === "text" ? "a literal as its value" : "its value in an attribute"}`;
      throw new InputError(`${cause}, and cannot also hold <${name}>`, this.place());
    }
    if (parent?.content === "either") parent.content = "nodes";
    if (parent?.content === "properties")
      this.stack.push({ name, content: contentOfProperty(Object.values(attributes)) });
    else this.stack.push({ name, content: uri === RDF && local === "RDF" ? "nodes" : "properties" });
  }

  text(text: string): void {
    const element = this.stack.at(-1);
    if (!element || element.content === "text" || !/\S/.test(text)) return;
    if (element.content === "either") {
      element.content = "text";
      return;
    }
    // The reader has come to the end of the text.
    const { file, line = 1 } = this.place();
    const start = Math.max(1, line - countLines(text.trimStart()));
    throw new InputError(`<${element.name}> cannot hold the text ${excerpt(text.trim())}`, { file, line: start });
  }

  close(): void {
    this.stack.pop();
  }
}
