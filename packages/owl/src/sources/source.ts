import type { BaseQuad, Stream } from "@rdfjs/types";

export type Quads = Iterable<BaseQuad> | AsyncIterable<BaseQuad> | Stream<BaseQuad>;

/**
 * Where a document comes from. A string is a path, which may lead to a pipe, or `-` for stdin. `name` stands for the
 * document in messages.
 */
export type Source =
  | string
  | { readonly name?: string; readonly text: string }
  /** A Node stream, a web stream or any other async iterable. Bytes may be gzipped. */
  | { readonly name?: string; readonly location?: string; readonly stream: AsyncIterable<Uint8Array | string> }
  | { readonly name?: string; readonly quads: Quads };

/** A source that is ready to be read, once. */
export interface Input {
  readonly name: string;
  /** Where it is on this machine, or is taken to be. What has no location looks for no imports. */
  readonly location?: string;
  /** In bytes; 0 if unknown. */
  readonly size: number;
  /** Its bytes are UTF-8 that was made from strings, whatever encoding they declare. */
  readonly isText: boolean;
  /** The bytes as they are stored. */
  blocks(): AsyncIterable<Buffer>;
  /** Tells these bytes from all others. */
  digest(): string;
  /** Present if `digest` has to wait for it. */
  prepareDigest?(): Promise<void>;
  close(): void;
}
