import type { Input } from "../sources/source.ts";

/** The longest sign of a blank node. */
const OVERLAP = 8;

/**
 * Labels for the blank nodes of one document. Each starts with a digest of its bytes, so that the same bytes always give
 * the same labels and no others do. The digest is taken at the first blank node.
 */
export class BlankNodes {
  private scope: string | undefined;
  private count = 0;

  constructor(private readonly input: Pick<Input, "digest" | "prepareDigest">) {}

  labelled(label: string): string {
    const safe = /\W/.test(label) ? label.replace(/\W/g, (character) => `-${character.charCodeAt(0)}-`) : label;
    return `${this.prefix()}_${safe}`;
  }

  fresh(): string {
    return `${this.prefix()}n${this.count++}`;
  }

  /**
   * Text that may hold a blank node has to pass through here, for a stream takes time to give its digest.
   * @param sign matches wherever the syntax may have a blank node
   */
  expectedIn(text: AsyncIterable<string>, sign: RegExp): AsyncIterable<string> {
    return this.input.prepareDigest ? this.watch(text, sign) : text;
  }

  private async *watch(text: AsyncIterable<string>, sign: RegExp): AsyncGenerator<string> {
    let before = "";
    for await (const chunk of text) {
      if (this.scope === undefined && sign.test(before + chunk)) await this.input.prepareDigest?.();
      before = (before + chunk.slice(-OVERLAP)).slice(-OVERLAP);
      yield chunk;
    }
  }

  private prefix(): string {
    this.scope ??= `_:b${this.input.digest()}`;
    return this.scope;
  }
}
