import { decodeLiteral, OWL } from "@tyto/datatypes";
import { enforce } from "../limits.ts";
import type { Annotation, Iri } from "../model.ts";
import { isLiteral, isReserved, shortName } from "../rdf/terms.ts";
import { isBlank } from "../vocabulary.ts";

export interface Statement {
  readonly subject: string;
  readonly predicate: Iri;
  readonly object: string;
  readonly file: string;
}

type Spo = Omit<Statement, "file">;

const SOURCE = `${OWL}annotatedSource`;
const PROPERTY = `${OWL}annotatedProperty`;
const TARGET = `${OWL}annotatedTarget`;
const SYMMETRIC: ReadonlySet<Iri> = new Set(
  "equivalentClass equivalentProperty disjointWith propertyDisjointWith inverseOf sameAs differentFrom"
    .split(" ")
    .map((name) => OWL + name),
);

const CONSTRUCTING =
  /^(xsd:.+|rdf:(first|rest|langRange)|owl:(on[A-Z].+|(union|intersection|one|inverse|.*omplement)Of|.+ValuesFrom|has(Value|Self)|.*ardinality|withRestrictions))$/;

/** All triples as they are written, and the annotations that they give to nodes and to one another. */
export class Statements {
  /** In the order of the documents. */
  readonly all: Statement[] = [];
  /** Those that have been given out, as an annotation or as a part of something else. */
  readonly taken = new Set<Statement>();
  private readonly bySubject = new Map<string, Statement[]>();
  /** By the shape of a triple, the `owl:Axiom` and `owl:Annotation` nodes that repeat it. */
  private readonly reifiers = new Map<string, string[]>();
  private readonly sources = new Set<string>();
  private readonly shapes = new Map<string, string>();
  private readonly shapeNames = new Map<string, string>();

  /** @param isAnnotating tells the predicates whose triples annotate a part of an ontology */
  constructor(private readonly isAnnotating: (predicate: Iri) => boolean) {}

  add(statement: Statement): void {
    this.all.push(statement);
    if (!this.bySubject.get(statement.subject)?.push(statement)) this.bySubject.set(statement.subject, [statement]);
  }

  about(subject: string): readonly Statement[] {
    return this.bySubject.get(subject) ?? [];
  }

  /** To be called once all are added. */
  findReifiers(): void {
    for (const { subject: node, predicate: verb, object: subject } of this.all) {
      if (verb !== SOURCE) continue;
      this.sources.add(subject);
      const [predicate, object] = [PROPERTY, TARGET].map((part) => this.objectOf(node, part));
      if (predicate === undefined || object === undefined) continue;
      const shape = this.shapeOfTriple({ subject, predicate, object });
      if (!this.reifiers.get(shape)?.push(node)) this.reifiers.set(shape, [node]);
    }
  }

  /** The annotations that stand on a node itself. */
  annotationsOn(node: string, depth = 0): Annotation[] {
    return this.about(node)
      .filter(({ predicate }) => this.isAnnotating(predicate))
      .map((statement) => {
        enforce("nesting", depth, statement);
        this.taken.add(statement);
        const { predicate: property, object } = statement;
        const annotations = this.annotationsOf(statement, depth + 1).flat();
        return { property, value: isLiteral(object) ? decodeLiteral(object) : object, annotations };
      });
  }

  /** One list for each node that repeats the triple. */
  annotationsOf(triple: Spo, depth = 0): Annotation[][] {
    return this.reifiersOf(triple).map((node) => this.annotationsOn(node, depth));
  }

  /** A triple, with all that hangs from it by blank nodes, and the nodes that annotate it. */
  closureOf(root: Statement): Set<Statement> {
    const found = new Set([root]);
    const nodes = new Set<string>();
    for (const statement of found) {
      const reifiers = this.reifiersOf(statement);
      for (const node of [...[statement.subject, statement.object].filter(isBlank), ...reifiers]) {
        if (nodes.size < nodes.add(node).size) for (const next of this.about(node)) found.add(next);
      }
    }
    return found;
  }

  private reifiersOf(triple: Spo): readonly string[] {
    const { subject, predicate } = triple;
    // An expression may be repeated under another label, and a symmetric triple the other way round.
    const mayHave =
      this.sources.has(subject) || SYMMETRIC.has(predicate) || (isBlank(subject) && isReserved(predicate));
    return (mayHave && this.reifiers.get(this.shapeOfTriple(triple))) || [];
  }

  private objectOf(subject: string, wanted: Iri): string | undefined {
    return this.about(subject).find(({ predicate }) => predicate === wanted)?.object;
  }

  private shapeOfTriple({ subject, predicate, object }: Spo): string {
    const ends = [this.shapeOf(subject), this.shapeOf(object)];
    return `${predicate} ${(SYMMETRIC.has(predicate) ? ends.sort() : ends).join(" ")}`;
  }

  /** Writers copy an expression where they repeat a triple, so an expression or a list is known by its parts. */
  private shapeOf(root: string): string {
    if (!isBlank(root)) return root;
    const { shapes, shapeNames } = this;
    // A list is as deep as it is long, hence a stack. A node that is met within itself stands for itself.
    const stack = shapes.has(root) ? [] : [root];
    while (stack.length > 0) {
      const node = stack[stack.length - 1];
      shapes.set(node, node);
      const parts = this.partsOf(node);
      const unseen = parts.find(({ object }) => isBlank(object) && !shapes.has(object));
      if (unseen) stack.push(unseen.object);
      else {
        const text = parts
          .map(({ predicate, object }) => `${predicate} ${shapes.get(object) ?? object}`)
          .sort()
          .join("\n");
        if (parts.length > 0) shapes.set(node, shapeNames.get(text) ?? node);
        if (!shapeNames.has(text)) shapeNames.set(text, node);
        stack.pop();
      }
    }
    return shapes.get(root) ?? root;
  }

  /** None for an individual, or for a node that is an axiom. */
  private partsOf(node: string): Statement[] {
    return this.about(node).filter(({ predicate }) => isReserved(predicate) && CONSTRUCTING.test(shortName(predicate)));
  }
}
