import { InputError, type Place } from "@tyto/limits";
import { SaxesParser, type SaxesTagNS } from "saxes";
import { enforce, exceeds, limitError } from "../limits.ts";
import { countLines } from "../spelling.ts";
import { Entities } from "./entities.ts";

export interface XmlHandler {
  open(tag: SaxesTagNS): void;
  /** All the text between two tags, in one piece. */
  text(text: string): void;
  close(tag: SaxesTagNS): void;
}

/** Reads XML with its internal entities, within the stated limits. Nothing external is ever opened. */
export class XmlReader {
  private readonly parser = new SaxesParser({ xmlns: true, position: true });
  private skippedLines = 0;
  private depth = 0;
  private text = "";
  private characters = 0;
  private sinceTag = 0;
  private fromEntities = 0;

  constructor(
    private readonly file: string,
    private readonly handler: XmlHandler,
  ) {
    const { parser } = this;
    const addText = (text: string): void => {
      this.text += text;
    };
    parser.on("text", addText);
    parser.on("cdata", addText);
    parser.on("doctype", (doctype) => this.declare(new Entities(doctype)));
    parser.on("opentag", (tag) => {
      this.flushText();
      if (exceeds("markup", ++this.depth)) throw limitError("markup", this.place);
      handler.open(tag);
    });
    parser.on("closetag", (tag) => {
      this.flushText();
      this.depth--;
      handler.close(tag);
    });
    parser.on("error", (error) => {
      throw new InputError(`malformed XML: ${error.message.replace(/^\d+:\d+: |\.$/g, "")}`, this.place);
    });
  }

  get place(): Place {
    return { file: this.file, line: this.parser.line + this.skippedLines };
  }

  async read(text: AsyncIterable<string>): Promise<void> {
    for await (const chunk of text) {
      // XML allows nothing before its declaration, but blank lines there do no harm.
      const content = this.characters === 0 ? chunk.trimStart() : chunk;
      this.skippedLines += countLines(chunk.slice(0, chunk.length - content.length));
      enforce("literal", this.sinceTag, this.place);
      this.characters += content.length;
      this.sinceTag += content.length;
      this.parser.write(content);
    }
    const { place } = this;
    if (this.depth > 0) throw new InputError("malformed XML: the file ends before its elements are closed", place);
    this.parser.close();
  }

  private flushText(): void {
    if (exceeds("literal", this.text.length)) throw limitError("literal", this.place);
    if (this.text) this.handler.text(this.text);
    this.text = "";
    this.sinceTag = 0;
  }

  private declare(entities: Entities): void {
    for (const name of entities.names()) {
      const get = (): string => {
        const text = entities.expand(name, this.place);
        this.fromEntities += text.length;
        this.sinceTag += text.length;
        enforce("amplification", this.fromEntities / Math.max(this.characters, 10_000), this.place);
        return text;
      };
      Object.defineProperty(this.parser.ENTITIES, name, { get });
    }
  }
}
