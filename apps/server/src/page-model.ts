// What the page and the server say to each other. The page is built for the browser, so this file imports nothing.

export interface Entry {
  readonly iri: string;
  /** As a query may write it: a prefixed name, or the IRI in brackets. */
  readonly name: string;
  /** As a class expression may write it, which is the local name unless another entry has that too. */
  readonly word: string;
  readonly label?: string;
}

export interface ClassEntry extends Entry {
  /** The IRIs of the direct superclasses. */
  readonly parents: readonly string[];
  readonly isSatisfiable: boolean;
}

export interface Outline {
  readonly files: readonly string[];
  readonly classes: readonly ClassEntry[];
  readonly properties: readonly Entry[];
  /** The first few thousand. */
  readonly individuals: readonly Entry[];
}

/** The number of instances, by class IRI. */
export type Counts = Readonly<Record<string, number>>;

export interface Claim {
  readonly individual?: string;
  readonly class?: string;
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
  readonly warnings: readonly string[];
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
}

/** Each is posted as JSON to `page/<its name>`. */
export interface Calls {
  outline(request: object): Outline;
  counts(request: object): Counts;
  answers(request: { readonly text: string }): Answers;
  why(request: Claim): Explanation | null;
}

/** SPARQL starts with one of a few keywords, and has a brace unless it is DESCRIBE. A class may be called Ask. */
export function isSparql(text: string): boolean {
  const keyword = /^(?:\s|#.*\n)*(prefix|base|select|ask|construct|describe|insert|delete)(?![\w:-])\s*(\S*)/i.exec(
    text,
  );
  return keyword !== null && !/^(and|or|some|only|value|min|max|exactly|Self|that|)$/.test(keyword[2]);
}
