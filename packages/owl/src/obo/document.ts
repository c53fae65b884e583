import { InputError } from "@tyto/limits";
import type { Document } from "../documents/document.ts";
import type { Iri } from "../model.ts";
import { detach, plainLiteral } from "../spelling.ts";
import { annotation, propertyOf } from "./annotations.ts";
import type { Clause } from "./clause.ts";
import { readHeader, readOwlAxioms, textOf } from "./header.ts";
import { OBO } from "./identifiers.ts";
import { readStanzas, type Stanza } from "./stanzas.ts";
import { Terms } from "./terms.ts";
import { Translation } from "./translation.ts";
import { declareRelation, relationClause } from "./typedefs.ts";

/** Reads OBO format 1.2 and 1.4, by their mapping to OWL. */
export async function readObo(text: AsyncIterable<string>, document: Document): Promise<void> {
  const to = new Translation(document);
  const terms = new Terms(to);
  const typedefs = new Map<string, Clause[]>();
  let header: readonly Clause[] = [];
  let defaultNamespace: string | undefined;

  const readClauses = (iri: Iri, clauses: readonly Clause[], read: (clause: Clause) => void): void => {
    for (const clause of clauses) read(clause);
    if (defaultNamespace && !clauses.some(({ tag }) => tag === "namespace")) {
      to.annotate(iri, annotation(propertyOf("namespace"), plainLiteral(defaultNamespace)));
    }
  };

  await readStanzas(text, document.file, (stanza) => {
    const { type, clauses, line } = stanza;
    if (type === "") {
      header = clauses;
      defaultNamespace = textOf(header, "default-namespace");
      readHeader(header, to);
    } else if (type === "Term" || type === "Instance") {
      const iri = to.ids.iri(idOf(stanza, document.file));
      document.axiom({ kind: "declaration", entity: type === "Term" ? "class" : "individual", iri });
      readClauses(iri, clauses, (clause) =>
        type === "Term" ? terms.clause(iri, clause) : terms.instanceClause(iri, clause),
      );
    } else if (type === "Typedef") {
      const id = idOf(stanza, document.file);
      typedefs.set(id, [...(typedefs.get(id) ?? []), ...clauses]);
    } else
      document.gap("unmapped OBO clause", `${document.file}:${line}: [${type}] is no Term, Typedef or Instance`, line);
  });

  for (const [id, clauses] of typedefs) declareRelation(id, clauses, to);
  for (const [id, clauses] of typedefs) {
    const iri = to.ids.relation(id);
    readClauses(iri, clauses, (clause) => relationClause(iri, clause, to));
  }
  for (const work of to.afterTypedefs) {
    document.step();
    work();
  }
  terms.define();
  await readOwlAxioms(header, document);
  reportPrefixes(to);
}

function idOf({ type, clauses, line }: Stanza, file: string): string {
  const [clause, second] = clauses.filter(({ tag }) => tag === "id");
  if (!clause) throw new InputError(`the [${type}] has no id:`, { file, line });
  if (second) throw new InputError(`a second id: in one stanza; is a [${type}] missing before it?`, second.place);
  return clause.parts(1, 1, "one identifier").words[0];
}

/** So that `GO:0008150` is a name wherever a prefixed name is. */
function reportPrefixes({ document, ids }: Translation): void {
  for (const [prefix, namespace] of ids.idSpaces) document.prefix(detach(prefix), detach(namespace));
  for (const prefix of ids.libraryPrefixes) document.prefix(prefix, `${OBO}${prefix}_`);
  document.prefix("obo", OBO);
}
