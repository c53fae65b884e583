import { type DataRange, type Facet, type Literal, XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { dataQuantifier } from "../comparisons.ts";
import { enforce } from "../limits.ts";
import type { Bound, ClassExpression, EntityKind, Individual, Iri, ObjectProperty } from "../model.ts";
import { plainLiteral, typedLiteral, unescapeText } from "../spelling.ts";
import { ANY_VALUE, ANYTHING, FACETS } from "../vocabulary.ts";
import { RESTRICTIONS, type Token, type Tokens } from "./tokens.ts";

export interface Entity {
  readonly iri: Iri;
  readonly kind: EntityKind;
}

export interface Names {
  /** The entity of one of these kinds that a name, as written, stands for. Throws `InputError` if there is none. */
  resolve(written: string, kinds: EntityKind[]): Entity;
}

const BOUNDS: Readonly<Record<string, Bound>> = { min: "min", max: "max", exactly: "exact" };

export function isLiteralToken({ kind, text }: Token): boolean {
  return kind === "string" || kind === "number" || text === "true" || text === "false";
}

function numberLiteral(text: string): Literal {
  if (/f$/i.test(text)) return { lexical: text.slice(0, -1).replace("Infinity", "INF"), datatype: `${XSD}float` };
  return { lexical: text, datatype: XSD + (/e/i.test(text) ? "double" : text.includes(".") ? "decimal" : "integer") };
}

/** Class expressions, data ranges and their parts. `or` binds loosest, then `and`, then `not` and the restrictions. */
export class Expressions {
  /** In a single axiom, the word between the two sides. It looks like a name, and ends the left side. */
  verb: Token | undefined;

  constructor(
    readonly tokens: Tokens,
    private readonly names: Names,
  ) {}

  entity(expected: string, ...kinds: EntityKind[]): Entity {
    if (this.tokens.next.kind !== "name") this.tokens.fail(expected);
    return this.resolve(this.tokens.take(), ...kinds);
  }

  resolve({ text, line }: Token, ...kinds: EntityKind[]): Entity {
    try {
      return this.names.resolve(text, kinds);
    } catch (error) {
      const place = this.tokens.placeOf(line);
      throw error instanceof InputError && place.file ? new InputError(error.reason, place) : error;
    }
  }

  individual(): Individual {
    return this.entity("an individual", "individual").iri;
  }

  dataProperty(): Iri {
    return this.entity("a data property", "dataProperty").iri;
  }

  objectProperty(): ObjectProperty {
    const { tokens } = this;
    if (!tokens.accept("inverse"))
      return { iri: this.entity("an object property", "objectProperty").iri, inverse: false };
    const bracketed = tokens.accept("(");
    const { iri, inverse } = tokens.nested(() => this.objectProperty());
    if (bracketed) tokens.expect(")");
    return { iri, inverse: !inverse };
  }

  /** A data property is given as its IRI. */
  property(): ObjectProperty | Iri {
    if (this.tokens.next.text === "inverse") return this.objectProperty();
    const { iri, kind } = this.entity("a property", "objectProperty", "dataProperty");
    return kind === "dataProperty" ? iri : { iri, inverse: false };
  }

  literal(): Literal {
    const { tokens } = this;
    if (!isLiteralToken(tokens.next)) tokens.fail("a literal");
    const { kind, text, line } = tokens.take();
    if (kind === "number") return numberLiteral(text);
    if (kind === "name") return { lexical: text, datatype: `${XSD}boolean` };
    const lexical = unescapeText(text.slice(1, -1), tokens.placeOf(line));
    if (tokens.accept("^^")) return typedLiteral(lexical, this.entity("a datatype", "datatype").iri);
    return plainLiteral(lexical, tokens.next.kind === "language" ? tokens.take().text.slice(1) : undefined);
  }

  classExpression(): ClassExpression {
    const operands: ClassExpression[] = [];
    do {
      const conjuncts = this.tokens.separated(() => this.classPrimary(), "and", "that");
      operands.push(conjuncts.length === 1 ? conjuncts[0] : { kind: "and", operands: conjuncts });
    } while (this.tokens.accept("or"));
    return operands.length === 1 ? operands[0] : { kind: "or", operands };
  }

  classPrimary(): ClassExpression {
    const { tokens } = this;
    if (tokens.accept("not")) return { kind: "not", operand: tokens.nested(() => this.classPrimary()) };
    if (tokens.accept("{")) return { kind: "oneOf", individuals: this.listUntil("}", () => this.individual()) };
    if (tokens.accept("(")) {
      return tokens.peek(1).text === "," ? this.comparison() : this.bracketed(() => this.classExpression());
    }
    const restricts = tokens.next.kind === "name" && RESTRICTIONS.includes(tokens.peek(1).text);
    if (restricts || tokens.next.text === "inverse") return this.restriction();
    return { kind: "class", iri: this.entity("a class expression", "class").iri };
  }

  dataRange(): DataRange {
    const ranges: DataRange[] = [];
    do {
      const conjuncts = this.tokens.separated(() => this.dataPrimary(), "and");
      ranges.push(conjuncts.length === 1 ? conjuncts[0] : { kind: "and", ranges: conjuncts });
    } while (this.tokens.accept("or"));
    return ranges.length === 1 ? ranges[0] : { kind: "or", ranges };
  }

  dataPrimary(): DataRange {
    const { tokens } = this;
    if (tokens.accept("not")) return { kind: "not", range: tokens.nested(() => this.dataPrimary()) };
    if (tokens.accept("{")) return { kind: "oneOf", values: this.listUntil("}", () => this.literal()) };
    if (tokens.accept("(")) return this.bracketed(() => this.dataRange());
    const { iri } = this.entity("a data range", "datatype");
    if (!tokens.accept("[")) return { kind: "datatype", iri };
    return { kind: "restriction", datatype: iri, facets: this.listUntil("]", () => this.facet()) };
  }

  listUntil<T>(closing: string, read: () => T): T[] {
    const items = this.tokens.separated(read, ",");
    if (!this.tokens.accept(closing)) this.tokens.fail(`"," or "${closing}"`);
    return items;
  }

  private bracketed<T>(read: () => T): T {
    const result = this.tokens.nested(read);
    this.tokens.expect(")");
    return result;
  }

  private facet(): Facet {
    const facet = FACETS.get(this.tokens.next.text) ?? this.tokens.fail(`a facet (${[...FACETS.keys()].join(" ")})`);
    this.tokens.take();
    return { facet, value: this.literal() };
  }

  /** `(spent, budget) some greaterThan` */
  private comparison(): ClassExpression {
    const { tokens } = this;
    const properties = this.listUntil(")", () => this.dataProperty());
    const quantifier = tokens.accept("some") ? "some" : tokens.accept("only") ? "all" : tokens.fail('"some" or "only"');
    const { place } = tokens;
    return dataQuantifier(quantifier, properties, this.dataPrimary(), place);
  }

  private restriction(): ClassExpression {
    const { tokens } = this;
    const property = this.property();
    const { text: word } = tokens.next;
    if (!RESTRICTIONS.includes(word)) tokens.fail(`one of ${RESTRICTIONS.join(", ")}`);
    if (word === "Self" && typeof property === "string") tokens.fail("a restriction that suits a data property");
    tokens.take();
    return typeof property === "string" ? this.onData(property, word) : this.onObjects(property, word);
  }

  private onObjects(property: ObjectProperty, word: string): ClassExpression {
    const filler = (): ClassExpression => {
      // Brackets count a level of their own.
      return this.tokens.next.text === "(" ? this.classPrimary() : this.tokens.nested(() => this.classPrimary());
    };
    if (word === "Self" || (word === "some" && this.tokens.accept("Self"))) return { kind: "hasSelf", property };
    if (word === "value") return { kind: "hasValue", property, individual: this.individual() };
    if (!(word in BOUNDS)) return { kind: word === "some" ? "some" : "all", property, filler: filler() };
    const count = this.count();
    return {
      kind: "cardinality",
      bound: BOUNDS[word],
      count,
      property,
      filler: this.startsFiller() ? filler() : ANYTHING,
    };
  }

  private onData(property: Iri, word: string): ClassExpression {
    const { place } = this.tokens;
    if (word === "value") return { kind: "dataHasValue", property, value: this.literal() };
    if (!(word in BOUNDS))
      return dataQuantifier(word === "some" ? "some" : "all", [property], this.dataPrimary(), place);
    const count = this.count();
    const range = this.startsFiller() ? this.dataPrimary() : ANY_VALUE;
    return { kind: "dataCardinality", bound: BOUNDS[word], count, property, range };
  }

  private count(): number {
    const { tokens } = this;
    if (!/^\d+$/.test(tokens.next.text)) tokens.fail("a non-negative integer");
    enforce("cardinality", Number(tokens.next.text), tokens.place);
    return Number(tokens.take().text);
  }

  private startsFiller(): boolean {
    const { kind, text } = this.tokens.next;
    return (kind === "name" && this.tokens.next !== this.verb) || ["(", "{", "not", "inverse"].includes(text);
  }
}
