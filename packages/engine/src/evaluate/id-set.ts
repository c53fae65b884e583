import type { Id } from "@tyto/dlp";
import { grown } from "./columns.ts";

const PAGE_WORDS = 128;

/** A page has a bit for each of 4,096 consecutive terms of one sort, and the sort is an id's two low bits. */
const pageOf = (id: Id): number => ((id >>> 14) << 2) | (id & 3);
const wordOf = (id: Id): number => (id >>> 7) & (PAGE_WORDS - 1);
const bitOf = (id: Id): number => 1 << (id >>> 2);

/** A bitset of ids that pays only for the pages that it touches, so a class or a slice leaves the rest of the terms out. */
export class IdSet {
  /** Where each page starts in `words`. Those that have no member yet all share the first, which stays empty. */
  private starts = new Int32Array(0);
  private words = new Int32Array(PAGE_WORDS);
  private end = PAGE_WORDS;

  has(id: Id): boolean {
    const page = pageOf(id);
    return page < this.starts.length && (this.words[this.starts[page] + wordOf(id)] & bitOf(id)) !== 0;
  }

  /** @returns whether the id is new */
  add(id: Id): boolean {
    const page = pageOf(id);
    if (page >= this.starts.length || this.starts[page] === 0) this.open(page);
    const at = this.starts[page] + wordOf(id);
    const before = this.words[at];
    this.words[at] = before | bitOf(id);
    return (before & bitOf(id)) === 0;
  }

  private open(page: number): void {
    this.starts = grown(this.starts, page + 1);
    this.starts[page] = this.end;
    this.end += PAGE_WORDS;
    this.words = grown(this.words, this.end);
  }
}
