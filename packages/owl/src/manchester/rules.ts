import { InputError } from "@tyto/limits";
import type { Axiom, RuleAtom, RuleTerm } from "../model.ts";
import { SWRLB } from "../vocabulary.ts";
import { type Expressions, isLiteralToken } from "./expressions.ts";
import { type Scope, telltale } from "./scope.ts";
import type { Token } from "./tokens.ts";

const VARIABLES = "urn:swrl:var#";
const EQUALITIES: ReadonlyMap<string, "same" | "different"> = new Map([
  ["SameAs", "same"],
  ["sameAs", "same"],
  ["DifferentFrom", "different"],
  ["differentFrom", "different"],
]);
/** Built-ins that Protégé shows without a prefix. */
const BARE_BUILT_IN =
  /^(equal|notEqual|(less|greater)Than(OrEqual)?|add|subtract|multiply|(integerD|d)ivide|mod|pow|abs|ceiling|floor|round|string(Concat|Length|EqualIgnoreCase)|substring|(upper|lower)Case|contains|(starts|ends)With|matches)$/;

/** An atom whose kind may depend on the other atoms: it is made once the variables that hold values are known. */
type Pending = () => RuleAtom;

/** `Person(?x), age(?x, ?n), swrlb:lessThan(?n, 18) -> Minor(?x)` */
export class RuleReader {
  private readonly valueVariables = new Set<string>();

  constructor(
    private readonly read: Expressions,
    private readonly scope: Scope,
  ) {}

  rule(): Axiom {
    const { tokens } = this.read;
    const atoms = (): Pending[] => {
      const { kind, text } = tokens.next;
      const isEmpty = kind === "end" || text === "->" || (kind === "keyword" && text.endsWith(":"));
      return isEmpty ? [] : tokens.separated(() => this.atom(), ",", "^");
    };
    const body = atoms();
    tokens.expect("->");
    const head = atoms();
    return { kind: "rule", body: body.map((make) => make()), head: head.map((make) => make()) };
  }

  private atom(): Pending {
    const { read } = this;
    const { tokens } = read;
    if (this.scope.isData(telltale(tokens, 0)) && !BARE_BUILT_IN.test(tokens.next.text)) {
      const range = read.dataPrimary();
      const [term] = this.holdingValues(this.terms(1));
      return () => ({ kind: "range", range, term });
    }
    if (tokens.next.text === "inverse") {
      const property = read.objectProperty();
      const [subject, object] = this.terms(2);
      return () => ({ kind: "objectProperty", property, subject, object });
    }
    if (tokens.next.kind === "name") return this.namedAtom(tokens.take(), this.terms());
    const expression = read.classPrimary();
    const [term] = this.terms(1);
    return () => ({ kind: "class", expression, term });
  }

  private namedAtom(name: Token, terms: RuleTerm[]): Pending {
    const { read } = this;
    const [first, second] = terms;
    const equality = EQUALITIES.get(name.text);
    if (equality && terms.length === 2) return () => ({ kind: equality, left: first, right: second });
    const builtIn = this.builtIn(name, terms.length);
    if (builtIn) {
      this.holdingValues(terms);
      return () => ({ kind: "builtin", iri: builtIn, terms });
    }
    if (terms.length === 1) {
      return () => ({
        kind: "class",
        expression: { kind: "class", iri: read.resolve(name, "class").iri },
        term: first,
      });
    }
    return () => {
      const isValue = second.kind === "literal" || (second.kind === "variable" && this.valueVariables.has(second.iri));
      const { iri, kind } = isValue
        ? read.resolve(name, "dataProperty")
        : read.resolve(name, "objectProperty", "dataProperty");
      return kind === "dataProperty"
        ? { kind, property: iri, subject: first, object: second }
        : { kind: "objectProperty", property: { iri, inverse: false }, subject: first, object: second };
    };
  }

  private builtIn(name: Token, arity: number): string | undefined {
    const { prefixes } = this.scope;
    if (name.text.startsWith("swrlb:") && !("swrlb" in prefixes)) return SWRLB + name.text.slice("swrlb:".length);
    const isBare = BARE_BUILT_IN.test(name.text);
    if (isBare && !("" in prefixes)) return SWRLB + name.text;
    // The first kind is what an undeclared name gets.
    const { iri, kind } = this.read.resolve(name, "individual", "class", "objectProperty", "dataProperty");
    if (isBare && kind === "individual") return SWRLB + name.text;
    return iri.startsWith(SWRLB) || arity > 2 ? iri : undefined;
  }

  private holdingValues(terms: RuleTerm[]): RuleTerm[] {
    for (const term of terms) if (term.kind === "variable") this.valueVariables.add(term.iri);
    return terms;
  }

  private terms(arity?: number): RuleTerm[] {
    const { tokens } = this.read;
    const { place } = tokens;
    tokens.expect("(");
    const terms = this.read.listUntil(")", () => this.term());
    if (arity === undefined || terms.length === arity) return terms;
    throw new InputError(`this atom takes ${arity === 1 ? "one argument" : "two arguments"}`, place);
  }

  private term(): RuleTerm {
    const { read } = this;
    const { tokens } = read;
    if (isLiteralToken(tokens.next)) return { kind: "literal", literal: read.literal() };
    if (!tokens.accept("?")) return { kind: "individual", individual: read.individual() };
    if (/^[\p{L}\p{N}_-]+$/u.test(tokens.next.text)) return { kind: "variable", iri: VARIABLES + tokens.take().text };
    return { kind: "variable", iri: read.entity("the name of a variable", "individual").iri };
  }
}
