import type { Place } from "@tyto/limits";
import { enforce, exceeds } from "./limits.ts";

/** The text that a tokenizer has been given and has not yet consumed. */
export class Unread {
  text = "";
  private retryAt = 0;

  /** @param scan Consumes the whole tokens at the start of a text, and returns where they end. */
  constructor(
    private readonly scan: (text: string) => number,
    private readonly place: () => Place,
  ) {}

  add(chunk: string): void {
    this.text += chunk;
    // An unfinished token is tried again only when it has doubled, which keeps a long one linear.
    if (this.text.length >= this.retryAt || exceeds("literal", this.text.length)) this.drain();
  }

  drain(): void {
    this.text = this.text.slice(this.scan(this.text));
    this.retryAt = 2 * this.text.length;
    enforce("literal", this.text.length, this.place());
  }
}

/** Puts back what was taken from the start of a text. */
export async function* prepend(head: string, rest: AsyncIterator<string>): AsyncGenerator<string> {
  yield head;
  for (let next = await rest.next(); !next.done; next = await rest.next()) yield next.value;
}
