import { decodeLiteral, encodeLiteral, type Literal, RDF, RDFS, XSD } from "@tyto/datatypes";
import type { Program, Rows, StoredPredicate } from "@tyto/dlp";
import { labelIn, parseFunctionalAxiom } from "@tyto/owl";
import { isBlank, isLiteral } from "@tyto/results";
import type { Snapshot } from "@tyto/store";
import { groupBy } from "../facts/excerpt.ts";
import type { Reasoner } from "../reasoner.ts";
import type { Label, LabelIndex } from "./names.ts";

const LABEL = `${RDFS}label`;
const LABEL_AXIOM = /^AnnotationAssertion\([^ ]*label>? /;
const FOREIGN = 3;

interface Entry extends Label {
  readonly language?: string;
}

/** The labels that a program carries. */
interface Compiled {
  readonly byIri: ReadonlyMap<string, readonly Entry[]>;
  readonly byText: ReadonlyMap<string, readonly Entry[]>;
}

const compiled = new WeakMap<Program, Compiled>();

/** The `rdfs:label`s in the programs and the data of a knowledge base. Nothing is read until one is asked for. */
export class Labels implements LabelIndex {
  readonly textIn = labelIn;
  private readonly language: string;

  constructor(private readonly reasoner: Reasoner) {
    this.language = (reasoner.settings.language ?? "en").toLowerCase();
  }

  /** For each IRI that has one, its label in the chosen language, else in a variant of that, else with no tag. */
  of(iris: Iterable<string>): Map<string, string> {
    const wanted = [...new Set(iris)];
    const found = [
      ...this.compiled().flatMap(({ byIri }) => wanted.flatMap((iri) => byIri.get(iri) ?? [])),
      ...this.stored((snapshot, label) => snapshot.probe(label, 0, idsOf(wanted, snapshot))),
    ];
    const best = new Map<string, Entry>();
    for (const entry of found) {
      if (this.rankOf(entry) === FOREIGN || entry.text.trim() === "") continue;
      const rival = best.get(entry.iri);
      const lead = rival ? this.rankOf(rival) - this.rankOf(entry) : 1;
      if (lead > 0 || (lead === 0 && rival && entry.text < rival.text)) best.set(entry.iri, entry);
    }
    return new Map([...best].map(([iri, { text }]) => [iri, text]));
  }

  /** The data has an index for a text in a given language. For any language, it has to be scanned. */
  *bearers(text: string): Iterable<string[]> {
    const inPrograms = this.compiled().flatMap(({ byText }) => byText.get(text) ?? []);
    const literals = [
      { lexical: text, datatype: `${RDF}langString`, language: this.language },
      { lexical: text, datatype: `${XSD}string` },
    ].map(encodeLiteral);
    const indexed = this.stored((snapshot, label) => snapshot.probe(label, 1, idsOf(literals, snapshot)));
    const irisOf = (entries: readonly Label[]): string[] => [...new Set(entries.map(({ iri }) => iri))];
    yield irisOf([...inPrograms, ...indexed].filter((entry) => this.rankOf(entry) < FOREIGN));
    const anywhere: Label[] = [];
    for (const entry of this.all()) if (entry.text === text) anywhere.push(entry);
    yield irisOf(anywhere);
  }

  *all(): Iterable<Entry> {
    for (const { byIri } of this.compiled()) for (const entries of byIri.values()) yield* entries;
    yield* this.stored((snapshot, label) => snapshot.scan(label));
  }

  private rankOf({ language }: Entry): number {
    if (!language) return 2;
    if (language === this.language) return 0;
    return language.split("-")[0] === this.language.split("-")[0] ? 1 : FOREIGN;
  }

  private compiled(): Compiled[] {
    return this.reasoner.ontology.programs.map((program) => {
      const found = compiled.get(program) ?? labelsIn(program);
      compiled.set(program, found);
      return found;
    });
  }

  private *stored(read: (snapshot: Snapshot, label: StoredPredicate) => Rows): Iterable<Entry> {
    for (const snapshot of this.reasoner.snapshots) {
      const label = snapshot.predicates().find(({ name, arity }) => name === LABEL && arity === 2);
      for (const rows of label ? read(snapshot, label) : []) {
        const nodes = snapshot.nodesOf(rows);
        for (let at = 0; at < nodes.length; at += 2) {
          if (!isBlank(nodes[at]) && isLiteral(nodes[at + 1])) yield entryOf(nodes[at], decodeLiteral(nodes[at + 1]));
        }
      }
    }
  }
}

function labelsIn({ axioms, prefixes }: Program): Compiled {
  const entries = axioms.flatMap((text) => {
    const axiom = LABEL_AXIOM.test(text) ? parseFunctionalAxiom(text, prefixes) : undefined;
    const isLabel = axiom?.kind === "annotationAssertion" && axiom.property === LABEL;
    return isLabel && typeof axiom.value !== "string" ? [entryOf(axiom.subject, axiom.value)] : [];
  });
  return { byIri: groupBy(entries, ({ iri }) => iri), byText: groupBy(entries, ({ text }) => text) };
}

function entryOf(iri: string, { lexical, language }: Literal): Entry {
  return { iri, text: lexical, language: language?.toLowerCase() };
}

function idsOf(nodes: readonly string[], snapshot: Snapshot): Int32Array {
  return Int32Array.from(nodes, (node) => snapshot.idOf(node));
}
