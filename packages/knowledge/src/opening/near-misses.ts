import { grouped, HU, once, type Signature, type StoredPredicate } from "@tyto/dlp";
import { localName } from "../names/names.ts";
import { editDistance } from "../names/nearest.ts";
import { isReserved } from "../ontology/signature.ts";

/** Shorter words are often two edits from an unrelated one. */
const LONG_WORD = 8;
const SHORT_WORD = 3;
/** Where more names than this are unknown, they are no slips. */
const MOST_COMPARED = 200;

/**
 * A warning for each class or property of a mapping or an update that the ontology lacks, although it has one of nearly that name, or of
 * that name in another namespace. Others are plain data, which an ontology need not know of.
 */
export function nearMisses(
  used: readonly Pick<StoredPredicate, "name" | "arity">[],
  signature: Signature,
  source: "mapping" | "update",
): string[] {
  const { classes, objectProperties, dataProperties, annotationProperties } = signature;
  const classNames = new Namesakes(classes);
  const properties = new Namesakes([...objectProperties, ...dataProperties, ...annotationProperties]);
  const among = (arity: number): Namesakes => (arity === 1 ? classNames : properties);
  return used
    .filter(({ name, arity }) => name !== HU && !isReserved(name) && !among(arity).has(name))
    .slice(0, MOST_COMPARED)
    .flatMap(({ name, arity }) => {
      const [kind, meant] = [arity === 1 ? "class" : "property", among(arity).closest(name)];
      return meant ? `the ${source} has the ${kind} <${name}>, which the ontology lacks; did you mean <${meant}>?` : [];
    });
}

const wordOf = (iri: string): string => localName(iri).toLowerCase().replace(/[-_]/g, "");

/** `GO_0001234` is no slip for `GO_0001235`. */
const numberIn = (word: string): string => /\d{3,}/.exec(word)?.[0] ?? "";

class Namesakes {
  private readonly iris: ReadonlySet<string>;
  private readonly byNumber = once(() =>
    grouped(
      Array.from(this.iris, (iri) => ({ iri, word: wordOf(iri) })),
      ({ word }) => numberIn(word),
    ),
  );

  constructor(iris: readonly string[]) {
    this.iris = new Set(iris);
  }

  has(iri: string): boolean {
    return this.iris.has(iri);
  }

  closest(name: string): string | undefined {
    const word = wordOf(name);
    let limit = word.length >= LONG_WORD ? 2 : word.length > SHORT_WORD ? 1 : 0;
    let best: string | undefined;
    for (const { iri, word: other } of this.byNumber().get(numberIn(word)) ?? []) {
      if (Math.abs(other.length - word.length) > limit) continue;
      const isShuffled = other.length === word.length && [...other].sort().join() === [...word].sort().join();
      // Two letters that changed places are one slip, though two edits.
      const distance = editDistance(word, other) - (isShuffled && other !== word ? 1 : 0);
      if (distance <= limit) [best, limit] = [iri, distance - 1];
    }
    return best;
  }
}
