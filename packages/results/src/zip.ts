import { LimitError } from "@tyto/limits";

export interface ZipEntry {
  readonly name: string;
  readonly text: Iterable<string> | AsyncIterable<string>;
}

const SIGNATURES = { local: 0x04034b50, descriptor: 0x08074b50, central: 0x02014b50, end: 0x06054b50 } as const;
/** The version needed, the flag that the sizes follow the data, deflate, and midnight on 1 January 1980. */
const SETTINGS = [20, 8, 8, 0, 0x21];
const MOST_BYTES = 0xffff_ffff;

const shorts = (...numbers: number[]): Buffer => Buffer.from(numbers.flatMap((each) => [each & 0xff, each >> 8]));

function longs(...numbers: number[]): Buffer {
  if (Math.max(...numbers) > MOST_BYTES) throw new LimitError("a workbook holds at most 4 GB; ask for TSV instead");
  return shorts(...numbers.flatMap((each) => [each & 0xffff, each >>> 16]));
}

/** A zip archive that is written as its entries come, and is never held whole. */
export async function* zip(entries: AsyncIterable<ZipEntry>): AsyncIterable<Uint8Array> {
  const { constants, crc32, deflateRawSync } = await import("node:zlib");
  const directory: Buffer[] = [];
  let offset = 0;
  for await (const entry of entries) {
    const name = Buffer.from(entry.name);
    const header = [longs(SIGNATURES.local), shorts(...SETTINGS), longs(0, 0, 0), shorts(name.length, 0), name];
    const head = Buffer.concat(header);
    yield head;
    const lastBlock = deflateRawSync("");
    let [checksum, packedSize, size] = [0, lastBlock.length, 0];
    for await (const piece of entry.text) {
      const bytes = Buffer.from(piece);
      // Pieces that are flushed and not finished join into one deflate stream.
      const packed = deflateRawSync(bytes, { finishFlush: constants.Z_SYNC_FLUSH });
      checksum = bytes.length > 0 ? crc32(bytes, checksum) : checksum;
      packedSize += packed.length;
      size += bytes.length;
      yield packed;
    }
    const sizes = longs(checksum, packedSize, size);
    const descriptor = Buffer.concat([longs(SIGNATURES.descriptor), sizes]);
    yield Buffer.concat([lastBlock, descriptor]);
    const place = [shorts(name.length, 0, 0, 0, 0), longs(0, offset), name];
    directory.push(Buffer.concat([longs(SIGNATURES.central), shorts(20, ...SETTINGS), sizes, ...place]));
    offset += head.length + packedSize + descriptor.length;
  }
  const listing = Buffer.concat(directory);
  const counts = shorts(0, 0, directory.length, directory.length);
  yield Buffer.concat([listing, longs(SIGNATURES.end), counts, longs(listing.length, offset), shorts(0)]);
}
