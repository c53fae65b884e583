import { grown } from "./columns.ts";

const PAGE_BITS = 10;
const PAGE = 1 << PAGE_BITS;

/** An array of integers, all 0 at first, that pays only for the pages that are written. */
export class PagedInts {
  /** Where each page starts in `values`. Those that were never written all share the first. */
  private starts = new Int32Array(0);
  private values = new Int32Array(PAGE);
  private end = PAGE;

  /** No index from here on was ever written. */
  get length(): number {
    return this.starts.length * PAGE;
  }

  get(index: number): number {
    const page = index >>> PAGE_BITS;
    return page < this.starts.length ? this.values[this.starts[page] + (index & (PAGE - 1))] : 0;
  }

  set(index: number, value: number): void {
    const page = index >>> PAGE_BITS;
    if (page >= this.starts.length || this.starts[page] === 0) {
      this.starts = grown(this.starts, page + 1);
      this.starts[page] = this.end;
      this.end += PAGE;
      this.values = grown(this.values, this.end);
    }
    this.values[this.starts[page] + (index & (PAGE - 1))] = value;
  }
}
