import { type DataRange, type Facet, type Literal, XSD } from "@tyto/datatypes";
import type { BodyAtom, Implicit, Rule, Term } from "../model.ts";
import { HU } from "../source.ts";
import { LOCAL, PREFIX } from "./tokens.ts";
import { FACETS, KEYWORDS, STANDARD_PREFIXES, SWRLB, shorthandType } from "./vocabulary.ts";

const LOCAL_NAME = new RegExp(`^${LOCAL}$`);
export const PREFIX_NAME = new RegExp(`^${PREFIX}$`);

export const escapeUnit = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;

/** JSON leaves some controls and line separators raw. */
export const escapeRaw = (json: string): string => json.replace(/[\x7f-\x9f\u2028\u2029]/g, escapeUnit);

export const quote = (text: string): string => escapeRaw(JSON.stringify(text));

export function bracket(iri: string): string {
  const escaped = iri.replace(/^[^A-Za-z_]|[\s<>"\\\p{Cc}\p{Cs}]/gu, (c) => c.split("").map(escapeUnit).join(""));
  return `<${escaped}>`;
}

/** Writes rules, and names as briefly as the prefixes allow. */
export class RuleWriter {
  /** The longest namespace first. */
  readonly #prefixes: [string, string][];
  readonly #predicates = new Map<string, string>();

  constructor(prefixes: Readonly<Record<string, string>>) {
    this.#prefixes = Object.entries({ ...STANDARD_PREFIXES, ...prefixes })
      .filter(([prefix]) => PREFIX_NAME.test(prefix))
      .sort(([p, a], [q, b]) => b.length - a.length || (p < q ? -1 : 1));
  }

  rule({ head, body }: Rule): string {
    const heads = this.#atoms(head, " | ");
    if (head.length > 0 && body.length === 0) return `${heads}.`;
    // Unlike a concatenation, this keeps no tree of its pieces.
    return [heads, heads ? " :- " : ":- ", this.#atoms(body, ", "), "."].join("");
  }

  predicate(name: string): string {
    let written = this.#predicates.get(name);
    if (written === undefined) {
      written = name === HU || /^_\w+$/.test(name) ? name : this.name(name);
      this.#predicates.set(name, written);
    }
    return written;
  }

  /** Without its directive and its dot. */
  implicit({ trigger, predicate, inverse, filler }: Implicit): string {
    const parts = [this.predicate(trigger), (inverse ? "^" : "") + this.predicate(predicate)];
    return (filler === undefined ? parts : [...parts, this.predicate(filler)]).join(" ");
  }

  name(iri: string): string {
    for (const [prefix, namespace] of this.#prefixes) {
      if (!iri.startsWith(namespace)) continue;
      const local = iri.slice(namespace.length);
      if (!LOCAL_NAME.test(local)) continue;
      const bare = prefix === "" && /^[a-z]/.test(local) && !KEYWORDS.has(local) && !FACETS.has(local);
      return bare ? local : `${prefix}:${local}`;
    }
    return bracket(iri);
  }

  #atoms(atoms: readonly BodyAtom[], between: string): string {
    return atoms.length === 1 ? this.#atom(atoms[0]) : atoms.map((atom) => this.#atom(atom)).join(between);
  }

  #atom(atom: BodyAtom): string {
    switch (atom.kind) {
      case "predicate":
        return (
          (atom.stored ? "stored " : "") +
          this.predicate(atom.predicate) +
          (atom.terms.length > 0 ? this.#terms(atom.terms) : "")
        );
      case "equal":
        return `${this.#term(atom.left)} = ${this.#term(atom.right)}`;
      case "compare":
        return `${this.#term(atom.left)} ${atom.comparison === "=" ? "==" : atom.comparison} ${this.#term(atom.right)}`;
      case "range":
        return `${this.#term(atom.term)} in ${this.#range(atom.range)}`;
      case "named":
      case "unnamed":
        return `${atom.kind}${this.#terms([atom.term])}`;
      case "builtin": {
        const local = atom.iri.startsWith(SWRLB) ? atom.iri.slice(SWRLB.length) : "";
        return `&${/^[a-z]\w*$/.test(local) ? local : bracket(atom.iri)}${this.#terms(atom.terms)}`;
      }
    }
  }

  #terms(terms: readonly Term[]): string {
    if (terms.length === 1 && terms[0].kind === "variable" && terms[0].name === "X") return "(X)";
    return `(${terms.map((term) => this.#term(term)).join(", ")})`;
  }

  #term(term: Term): string {
    if (term.kind === "literal") return this.#literal(term.literal);
    const { name } = term;
    if (term.kind === "individual") return /^_:\w+$/.test(name) ? name : this.name(name);
    return /^[A-Z]\w*$/.test(name) ? name : `?${/^\w+$/.test(name) ? name : quote(name)}`;
  }

  #literal({ lexical, datatype, language }: Literal): string {
    if (language) return `${quote(lexical)}@${/^(?!end$)[\w-]+$/.test(language) ? language : quote(language)}`;
    if (datatype === shorthandType(lexical)) return lexical;
    return datatype === `${XSD}string` ? quote(lexical) : `${quote(lexical)}^^${this.name(datatype)}`;
  }

  #range(range: DataRange): string {
    switch (range.kind) {
      case "datatype":
        return this.name(range.iri);
      case "restriction":
        return `${this.name(range.datatype)}[${range.facets.map((facet) => this.#facet(facet)).join(", ")}]`;
      case "oneOf":
        return `{${range.values.map((value) => this.#literal(value)).join(", ")}}`;
      case "not":
        return `not(${this.#range(range.range)})`;
      default:
        return `${range.kind}(${range.ranges.map((part) => this.#range(part)).join(", ")})`;
    }
  }

  #facet({ facet, value }: Facet): string {
    return `${[...FACETS].find(([, iri]) => iri === facet)?.[0] ?? this.name(facet)} ${this.#literal(value)}`;
  }
}

/** One rule on one line, with its final dot. */
export function writeRule(rule: Rule, prefixes: Readonly<Record<string, string>> = {}): string {
  return new RuleWriter(prefixes).rule(rule);
}
