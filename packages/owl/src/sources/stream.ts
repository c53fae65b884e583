import { Readable } from "node:stream";
import { InputError } from "@tyto/limits";
import { endDigest, startDigest, unreadable } from "./file.ts";
import type { Input } from "./source.ts";
import { Spool } from "./spool.ts";

const WAIT_INTERVAL_MS = 50;

type Chunks = AsyncIterable<Uint8Array | string>;

/** What can be read only once. Its digest needs all its bytes, so asking for that moves the unread ones to a spool. */
export class StreamInput implements Input {
  readonly size = 0;
  isText = false;
  private readonly hash = startDigest();
  private readonly arriving = this.receive();
  private readonly spool: Spool;
  private spooled: Promise<void> | undefined;
  private stop: (() => void) | undefined;

  /** @param checkpoint is also called while the stream is silent, and may throw */
  constructor(
    readonly name: string,
    private readonly open: () => Promise<Chunks>,
    private readonly checkpoint: () => void,
    readonly location?: string,
  ) {
    this.spool = new Spool(name);
  }

  async *blocks(): AsyncGenerator<Buffer> {
    while (!this.spooled) {
      const next = await this.arriving.next();
      if (next.done) break;
      yield next.value;
    }
    await this.spooled;
    yield* this.spool.blocks();
  }

  prepareDigest(): Promise<void> {
    this.spooled ??= this.spoolRest();
    return this.spooled;
  }

  digest(): string {
    if (!this.spooled) throw new Error(`the digest of ${this.name} was not prepared`);
    return endDigest(this.hash.copy());
  }

  close(): void {
    this.stop?.();
    this.spool.close();
  }

  private async spoolRest(): Promise<void> {
    for await (const block of this.arriving) this.spool.add(block);
  }

  private async *receive(): AsyncGenerator<Buffer> {
    try {
      const opened = await this.open();
      const stream = opened instanceof ReadableStream ? Readable.fromWeb(opened) : opened;
      const chunks = stream[Symbol.asyncIterator]();
      // Neither is waited for: a stream that has stalled would never answer.
      this.stop = () => (stream instanceof Readable ? stream.destroy() : chunks.return?.().catch(() => {}));
      let surrogate = "";
      for (let next = await this.wait(chunks.next()); !next.done; next = await this.wait(chunks.next())) {
        let chunk = next.value;
        if (typeof chunk === "string") {
          this.isText = true;
          chunk = surrogate + chunk;
          // Half a character waits for the other half.
          surrogate = /[\ud800-\udbff]/.test(chunk.slice(-1)) ? chunk.slice(-1) : "";
          chunk = chunk.slice(0, chunk.length - surrogate.length);
        } else if (!(chunk instanceof Uint8Array)) {
          throw new InputError("the stream gives neither bytes nor text; give RDF/JS quads as { quads }", {
            file: this.name,
          });
        }
        const block = Buffer.from(chunk);
        this.hash.update(block);
        this.checkpoint();
        yield block;
      }
    } catch (error) {
      throw unreadable(error, this.name);
    }
  }

  private wait<Result>(work: Promise<Result>): Promise<Result> {
    let timer: NodeJS.Timeout;
    return new Promise<Result>((resolve, reject) => {
      timer = setInterval(() => Promise.resolve().then(this.checkpoint).catch(reject), WAIT_INTERVAL_MS);
      Promise.resolve(work).then(resolve, reject);
    }).finally(() => clearInterval(timer));
  }
}
