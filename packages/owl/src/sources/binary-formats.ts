import { InputError } from "@tyto/limits";

const AS_TABLE = "put its tables in a SQLite database, and give that with --mapping";
const unpack = (command: string): string => `unpack it first, or pipe it in: ${command} FILE | tyto … -`;

/** By the first bytes, read as Latin-1. The first that fits counts. */
const FORMATS: readonly (readonly [RegExp, string])[] = [
  [/^SQLite format 3\0/, "a SQLite database"],
  [
    /^PK\p{Cc}\p{Cc}.*(\[Content_Types\]\.xml|_rels\/|xl\/|docProps\/|opendocument)/su,
    `an office document (a zip archive); if it is a spreadsheet, ${AS_TABLE}`,
  ],
  [/^PK\p{Cc}\p{Cc}/u, `a zip archive; ${unpack("unzip -p")}`],
  [/^BZh[1-9](1AY&SY|\p{Cc}rE8P)/u, `compressed with bzip2; ${unpack("bzip2 -dc")}`],
  [/^\xfd7zXZ\0/, `compressed with xz; ${unpack("xz -dc")}`],
  [/^(\(\xb5\/\xfd|[P-_]\*M\p{Cc})/u, `compressed with zstd; ${unpack("zstd -dc")}`],
  [/^\p{Cc}"M\p{Cc}(?!\s*\w+\s)/u, `compressed with lz4; ${unpack("lz4 -dc")}`],
  [/^\p{Cc}\x8b/u, `compressed with gzip; ${unpack("gzip -dc")}`],
  [/^\p{Cc}\x9d/u, `compressed with compress; ${unpack("zcat")}`],
  [/^7z\xbc\xaf'/, "a 7-Zip archive; unpack it first"],
  [/^Rar!\p{Cc}/u, "a RAR archive; unpack it first"],
  [/^[^\0]+\0.*(?<=^.{257})ustar/s, `a tar archive; ${unpack("tar -xOf")}`],
  [/^\xd0\xcf\p{Cc}\xe0/u, `an old Excel or Word document; if it is a spreadsheet, ${AS_TABLE}`],
  [/^PAR1\p{Cc}/u, `a Parquet table; ${AS_TABLE}`],
  [/^\$HDT/, "in HDT format; convert it to N-Triples, as with hdt2rdf"],
  [/^%PDF-\d/, "a PDF document"],
  [/^(\x89PNG|\xff\xd8\xff|GIF8[79]a)/, "an image"],
];

/** How many bytes tell a format. */
export const HEAD_BYTES = 512;

export function notADocument(what: string, file: string): InputError {
  return new InputError(`not an OWL or RDF document: the file is ${what}`, { file, line: 1 });
}

/** What these bytes are, and what to do with them, if they are of a known format that is no text. */
export function binaryFormatOf(head: Buffer): string | undefined {
  const start = head.toString("latin1", 0, HEAD_BYTES);
  return FORMATS.find(([pattern]) => pattern.test(start))?.[1];
}
