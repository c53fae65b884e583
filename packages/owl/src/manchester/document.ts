import { InputError } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import { enforce } from "../limits.ts";
import type { Annotation, EntityKind, Iri } from "../model.ts";
import { detach } from "../spelling.ts";
import { Expressions, isLiteralToken } from "./expressions.ts";
import { Frames } from "./frames.ts";
import { Scope, telltale } from "./scope.ts";
import { RESTRICTIONS, type Token, Tokens } from "./tokens.ts";

const DECLARING: ReadonlyMap<string, EntityKind> = new Map([
  ["Class:", "class"],
  ["ObjectProperty:", "objectProperty"],
  ["DataProperty:", "dataProperty"],
  ["AnnotationProperty:", "annotationProperty"],
  ["Datatype:", "datatype"],
]);

/**
 * What `p some X` means depends on the kind of `p`, which a later frame or another document may declare. So the text is
 * read twice: now for its header and declarations, and for its axioms once every document has been seen.
 */
export async function readManchester(chunks: AsyncIterable<string>, document: Document): Promise<void> {
  const { file, kinds } = document;
  let text = "";
  for await (const chunk of chunks) {
    text += chunk;
    enforce("manchester", text.length, { file });
  }
  const start = (): { read: Expressions; scope: Scope; frames: Frames; annotations: Annotation[] } => {
    const [tokens, scope] = [new Tokens(text, file, document.step), new Scope(document)];
    const [read, frames] = [new Expressions(tokens, scope), new Frames(tokens, scope, document.axiom)];
    const annotations = readHeader(read, scope, frames, document);
    return { read, scope, frames, annotations };
  };
  const { read, scope, annotations } = start();
  document.header.annotations.push(...annotations);
  const uses = survey(read, document);
  document.defer(() => {
    for (const [property, filler] of uses) {
      if (!scope.isData(filler)) continue;
      const { iri } = read.resolve(property, "dataProperty");
      if (!kinds.isLogicalProperty(iri)) kinds.add(iri, "dataProperty");
    }
    start().frames.readAll();
  });
}

/** Returns the annotations of the ontology. */
function readHeader(read: Expressions, scope: Scope, frames: Frames, document: Document): Annotation[] {
  const { tokens } = read;
  const iri = (): Iri => read.entity("an IRI", "individual").iri;
  while (tokens.accept("Prefix:")) {
    if (!/^[^:]*:$/.test(tokens.next.text)) tokens.fail('a prefix name that ends in ":"');
    const prefix = detach(tokens.take().text.slice(0, -1));
    if (!tokens.next.text.startsWith("<")) tokens.fail("an IRI in angle brackets");
    scope.prefixes[prefix] = iri();
    document.prefix(prefix, scope.prefixes[prefix]);
  }
  if (tokens.accept("Ontology:")) {
    if (tokens.next.kind === "name") document.header.ontology(iri());
    if (tokens.next.kind === "name") document.header.version(iri());
  }
  const annotations = frames.annotations();
  while (tokens.accept("Import:")) {
    document.header.imported.add(iri());
    annotations.push(...frames.annotations());
  }
  return annotations;
}

/** Notes the declarations, and returns each use of a property with the token that may show its values to be data. */
function survey(read: Expressions, { kinds }: Document): Iterable<readonly [Token, Token]> {
  const { tokens } = read;
  const uses = new Map<string, readonly [Token, Token]>();
  const note = (property: Token, filler: Token): void => {
    uses.set(`${property.text} ${isLiteralToken(filler) ? "" : filler.text}`, [property, filler]);
  };
  const quoted: Token[] = [];
  const framed = new Set<string>();
  let heading = "";
  while (tokens.next.kind !== "end") {
    const token = tokens.take();
    const { next } = tokens;
    if (token.text.startsWith("'")) quoted.push(token);
    if (token.kind === "keyword" && token.text.endsWith(":")) {
      heading = token.text;
      const kind = DECLARING.get(heading);
      const isNamed = next.kind === "name" && !RESTRICTIONS.includes(tokens.peek(1).text);
      if (kind && isNamed) kinds.add(read.resolve(next, kind).iri, kind);
      if (next.text.startsWith("'") && isNamed && (kind || heading === "Individual:")) framed.add(next.text);
    } else if (token.kind !== "name") continue;
    else if (RESTRICTIONS.includes(next.text))
      note(token, telltale(tokens, ["min", "max", "exactly"].includes(next.text) ? 2 : 1));
    else if (heading === "Facts:" && isLiteralToken(next)) note(token, next);
  }
  // Protégé shows labels in quotes. Taken for a local name, one would silently stand for a new entity.
  const label = quoted.find(({ text }) => !framed.has(text));
  if (label) {
    const cause = `no frame is called ${label.text}; in a document, write the entity's name and not its label`;
    throw new InputError(cause, tokens.placeOf(label.line));
  }
  return uses.values();
}
