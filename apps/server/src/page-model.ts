// What the page and the server say to each other. The page is built for the browser, so this file imports nothing.

export interface Entry {
  readonly iri: string;
  /** As SPARQL may write it: a prefixed name, or the IRI in brackets. */
  readonly name: string;
  /** As a class expression may write it: its label or else its local name, unless another entry has that too. */
  readonly word: string;
  /** Its label, or else its local name. */
  readonly title: string;
}

/** It takes no reasoning, so an inconsistent knowledge base has one too. */
export interface Outline {
  readonly files: readonly string[];
  readonly classes: readonly Entry[];
  readonly properties: readonly Entry[];
  /** The first few thousand. */
  readonly individuals: readonly Entry[];
}

export interface Hierarchy {
  readonly classes: readonly string[];
  /** For each class, the positions of its direct superclasses, or `null` if it is unsatisfiable. */
  readonly parents: readonly (readonly number[] | null)[];
}

export const RELATIONS = ["instances", "subclasses", "superclasses", "equivalents"] as const;
export const FORMATS = ["csv", "tsv", "json", "xml"] as const;

export interface Question {
  /** A class expression or SPARQL. The rest is about the former only. */
  readonly text: string;
  readonly show?: (typeof RELATIONS)[number];
  readonly direct?: boolean;
}

export interface Claim {
  readonly individual?: string;
  readonly class?: string;
  readonly axiom?: string;
}

export interface Cell {
  readonly kind: "name" | "literal";
  readonly text: string;
  /** The full IRI, or the datatype or language. */
  readonly detail?: string;
  readonly label?: string;
  /** What to ask "why?" about. */
  readonly claim?: Claim;
}

export interface Answers {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly (Cell | null)[])[];
  /** There are more rows than these. */
  readonly isCut: boolean;
  /** They are triples, which download as N-Triples in any format. */
  readonly isGraph: boolean;
  readonly warnings: readonly string[];
  /** Present if the class was found to be unsatisfiable. */
  readonly emptiness?: Claim;
}

export interface Case {
  readonly assumption: string;
  readonly uses: readonly string[];
  readonly impossible: boolean;
  readonly cases: readonly Case[];
}

export interface Explanation {
  readonly claim: string;
  readonly axioms: readonly { readonly text: string }[];
  readonly facts: readonly { readonly text: string }[];
  readonly cases: readonly Case[];
  readonly individuals: readonly { readonly id: string; readonly name: string; readonly classes: readonly string[] }[];
  readonly edges: readonly { readonly from: string; readonly to: string; readonly name: string }[];
  readonly root?: { readonly id: string; readonly name: string };
}

/** Each is posted as JSON to `page/<its name>`. */
export interface Calls {
  outline(request: object): Outline;
  hierarchy(request: object): Hierarchy;
  /** The numbers of instances of the first few of these classes: as many as a moment allows, and at least one. */
  counts(request: { readonly classes: readonly string[] }): readonly number[];
  answers(request: Question): Answers;
  /** All the answers, as the text of a file. */
  download(request: Question & { readonly format: (typeof FORMATS)[number] }): string;
  why(request: Claim & { readonly max?: number }): readonly Explanation[];
}

/** SPARQL starts with one of a few keywords, and has a brace unless it is DESCRIBE. A class may be called Ask. */
export function isSparql(text: string): boolean {
  const keyword = /^(?:\s|#.*\n)*(prefix|base|select|ask|construct|describe|insert|delete)(?![\w:-])\s*(\S*)/i.exec(
    text,
  );
  return keyword !== null && !/^(and|or|some|only|value|min|max|exactly|Self|that|)$/.test(keyword[2]);
}
