import { looksLikeProgram } from "@tyto/dlp";
import { InputError, type Limits } from "@tyto/limits";
import { decodeHead, decodeText, type Source, SourceOpener } from "@tyto/owl";
import { HEAD_BYTES, type Text } from "./files.ts";

type Input = NonNullable<ReturnType<SourceOpener["open"]>>;

/** Sources that can be read only once: pipes, streams, text and quads. */
export class Streams {
  private readonly opener: SourceOpener;
  private readonly opened: Input[] = [];

  constructor(limits: Limits) {
    this.opener = new SourceOpener(() => limits.checkpoint());
  }

  /** Tells programs from documents by their first bytes. A document is handed on with those put back. */
  async sort(sources: readonly Source[]): Promise<{ programs: Text[]; documents: Source[] }> {
    const programs: Text[] = [];
    const documents: Source[] = [];
    for (const source of sources) {
      if (typeof source === "object" && "quads" in source) {
        documents.push(source);
        continue;
      }
      const input = this.open(source);
      if (!input) continue;
      // Whoever writes the next pipe may first have to finish this one, so it is put by.
      if (source !== sources.at(-1)) await input.prepareDigest?.();
      const { name, location } = input;
      const { head, blocks } = await peek(input.blocks());
      if (looksLikeProgram(input.isText ? head.toString() : decodeHead(head, name))) {
        programs.push(await textOf(name, blocks));
      } else documents.push({ name, location, stream: input.isText ? asStrings(blocks) : blocks });
    }
    return { programs, documents };
  }

  async text(source: Source): Promise<Text> {
    const input = this.open(source);
    if (!input) throw new InputError("a stream can be read only once, and is given twice");
    return textOf(input.name, input.blocks());
  }

  close(): void {
    for (const input of this.opened.splice(0)) input.close();
  }

  private open(source: Source): Input | undefined {
    const input = this.opener.open(source);
    if (input) this.opened.push(input);
    return input;
  }
}

async function peek(stream: AsyncIterable<Buffer>): Promise<{ head: Buffer; blocks: AsyncIterable<Buffer> }> {
  const rest = stream[Symbol.asyncIterator]();
  const first: Buffer[] = [];
  for (let size = 0; size < HEAD_BYTES; ) {
    const next = await rest.next();
    if (next.done) break;
    first.push(next.value);
    size += next.value.length;
  }
  async function* blocks(): AsyncGenerator<Buffer> {
    yield* first;
    yield* { [Symbol.asyncIterator]: () => rest };
  }
  return { head: Buffer.concat(first).subarray(0, HEAD_BYTES), blocks: blocks() };
}

async function textOf(file: string, blocks: AsyncIterable<Buffer>): Promise<Text> {
  const all: Buffer[] = [];
  for await (const block of blocks) all.push(block);
  return { file, text: decodeText(Buffer.concat(all), file) };
}

/** What was given as strings must stay so, or an encoding that it declares would be applied to it. */
async function* asStrings(blocks: AsyncIterable<Buffer>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  for await (const block of blocks) yield decoder.decode(block, { stream: true });
}
