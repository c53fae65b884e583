/** The longest token that is remembered, in 32-bit words. */
const WORDS = 48;

/** A text with its bytes: one to a character if it is all ASCII, and otherwise two. */
export class Chunk {
  readonly bytes: DataView;
  readonly width: number;

  constructor(readonly text: string) {
    this.width = Buffer.byteLength(text) === text.length ? 1 : 2;
    const { buffer, byteOffset, length } = Buffer.from(text, this.width === 1 ? "latin1" : "utf16le");
    this.bytes = new DataView(buffer, byteOffset, length);
  }
}

/**
 * Remembers what recent tokens were read as. Data repeats its terms, and comparing them four bytes at a time costs far
 * less than checking and copying them again. A hit also gives the very string that was given before, whose hash V8 has
 * kept for whoever interns it next.
 */
export class RecentTerms {
  private readonly tokens: Int32Array;
  private readonly sizes: Int32Array;
  private readonly nodes: string[];

  /**
   * @param slots how many tokens to remember: a power of two, up to 65,536
   * @param hashed how many bytes from the end of a token choose its slot
   * @param read gives the term that a token stands for, or "" if it is none
   */
  constructor(
    private readonly slots: number,
    private readonly hashed: number,
    private readonly read: (text: string, start: number, end: number) => string,
  ) {
    this.tokens = new Int32Array(slots * WORDS);
    this.sizes = new Int32Array(slots);
    this.nodes = new Array(slots).fill("");
  }

  at({ text, bytes, width }: Chunk, start: number, end: number): string {
    const { tokens } = this;
    // Words are counted from the end. The first overlaps the second, unless the length is a multiple of four.
    const first = start * width;
    const last = end * width - 4;
    if (last < first || last - first > 4 * (WORDS - 1)) return this.read(text, start, end);

    const size = 4 * (end - start) + width;
    let hash = size;
    for (let at = last, stop = Math.max(first, last - this.hashed); at > stop; at -= 4) {
      hash = Math.imul(hash ^ (hash >>> 15) ^ bytes.getInt32(at, true), 0x9e3779b1);
    }
    const slot = (hash >>> 16) & (this.slots - 1);
    let word = slot * WORDS;
    let at = last;
    while (at > first && tokens[word] === bytes.getInt32(at, true)) {
      word++;
      at -= 4;
    }
    if (at <= first && tokens[word] === bytes.getInt32(first, true) && this.sizes[slot] === size)
      return this.nodes[slot];

    this.nodes[slot] = this.read(text, start, end);
    this.sizes[slot] = size;
    for (; at > first; at -= 4) tokens[word++] = bytes.getInt32(at, true);
    tokens[word] = bytes.getInt32(first, true);
    return this.nodes[slot];
  }
}
