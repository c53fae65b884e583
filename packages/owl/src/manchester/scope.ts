import type { Document } from "../documents/document.ts";
import type { EntityKind, Iri } from "../model.ts";
import { detach, expandName, resolveIri, unescapeText } from "../spelling.ts";
import { isBlank } from "../vocabulary.ts";
import { builtInEntity } from "./built-in-names.ts";
import { type Entity, isLiteralToken, type Names } from "./expressions.ts";
import type { Token, Tokens } from "./tokens.ts";

/** The names of one document. */
export class Scope implements Names {
  readonly prefixes: Record<string, string> = Object.create(null);

  constructor(private readonly document: Document) {}

  /** A name that nothing declares is of the first kind that could stand in its place. */
  resolve(written: string, kinds: EntityKind[]): Entity {
    const { document } = this;
    if (isBlank(written) && kinds.includes("individual")) {
      return { iri: detach(document.blanks.labelled(written.slice(2))), kind: "individual" };
    }
    const declaredKind = (iri: Iri): EntityKind | undefined =>
      kinds.find((kind) => kind !== "individual" && document.kinds.is(iri, kind));
    const colon = written.indexOf(":");
    const isExpandable = written.startsWith("<") || written.slice(0, Math.max(colon, 0)) in this.prefixes;
    const builtIn = builtInEntity(written, kinds);
    if (builtIn && !(isExpandable && (colon >= 0 || declaredKind(this.iri(written))))) return builtIn;
    const iri = this.iri(written);
    return { iri, kind: declaredKind(iri) ?? kinds[0] };
  }

  iri(written: string): Iri {
    if (written.startsWith("<"))
      return detach(resolveIri(unescapeText(written.slice(1, -1), {}), this.document.base, {}));
    return detach(expandName(written.startsWith("'") ? `:${written.slice(1, -1)}` : written, this.prefixes, {}));
  }

  /** Whether a token is a literal or a datatype. */
  isData(token: Token): boolean {
    if (isLiteralToken(token)) return true;
    try {
      return token.kind === "name" && this.resolve(token.text, ["class", "datatype"]).kind === "datatype";
    } catch {
      // The parser reports the name when it gets there, with its line.
      return false;
    }
  }
}

const OPENERS = ["(", "{", "not"];
const REACH = 1000;

/** The first token from `distance` on that shows whether a data range or a class expression starts there. */
export function telltale(tokens: Tokens, distance: number): Token {
  let at = distance;
  while (at < REACH && OPENERS.includes(tokens.peek(at).text)) at++;
  return tokens.peek(at);
}
