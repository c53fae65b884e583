import { basename } from "node:path";
import { XSD } from "@tyto/datatypes";
import { InputError } from "@tyto/limits";
import { parseFunctionalAxiom, toManchester } from "@tyto/owl";
import type { Gap } from "./api.ts";

/*
 * Programs and databases keep the subject of a gap with full IRIs and paths, and an axiom in functional syntax. It is put
 * into a person's words only when it is shown.
 */

/** A quoted text is matched so that nothing within it is taken for an IRI. */
const TEXT_OR_IRI = /"(?:[^"\\]|\\.)*"|<([a-z][\w+.-]*:[^\s<>]*)>/gi;
const TRIPLE_IN_FILE = /^(\S+ \S+ (?:"(?:[^"\\]|\\.)*"|\S+)) in (.+?)(: .*)$/s;

/** One line: the place where it is known, the subject with short names, and the cause where the kind has one. */
export function wordGap(gap: Gap): string {
  const [, cause] = / \((.*)\)$/s.exec(gap.kind) ?? [];
  const { file, line, subject } = withoutPlace(gap);
  const name = shortNames(`${subject} ${cause}`);
  const shortened = (text: string): string => text.replace(TEXT_OR_IRI, (whole, iri) => (iri ? name(iri) : whole));
  const place = file && (line ? `${basename(file)}:${line}` : basename(file));
  const parts = [place, asManchester(subject, name) ?? shortened(subject), cause && shortened(cause)];
  return parts
    .filter(Boolean)
    .join(": ")
    .replace(/\s*\n\s*/g, " ");
}

/** Some subjects name their file themselves. */
function withoutPlace(gap: Gap): Gap {
  const { file, line, subject } = gap;
  const [, triple, within, cause] = TRIPLE_IN_FILE.exec(subject) ?? [];
  if (triple && gap.kind === "unmapped triple") return { ...gap, file: file ?? within, subject: triple + cause };
  if (file === undefined) return gap;
  const lead = [`${file}:${line}: `, `${file}: `, `${file} `].find((start) => subject.startsWith(start));
  return { ...gap, subject: subject.slice(lead?.length).replace(` in ${file}`, "") };
}

function asManchester(subject: string, name: (iri: string) => string): string | undefined {
  if (!/^[A-Z]\w+\(/.test(subject)) return undefined;
  try {
    return toManchester(parseFunctionalAxiom(subject), name);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Local names, but for those that two IRIs in the text share. */
function shortNames(text: string): (iri: string) => string {
  const localName = (iri: string): string => /[^#/:]*$/.exec(iri)?.[0] ?? "";
  const iris = new Set([...text.matchAll(TEXT_OR_IRI)].flatMap(([, iri]) => iri ?? []));
  const uses = new Map<string, number>();
  for (const iri of iris) uses.set(localName(iri), (uses.get(localName(iri)) ?? 0) + 1);
  return (iri) => {
    const local = localName(iri);
    if (iri === XSD + local) return `xsd:${local}`;
    return local === "" || (uses.get(local) ?? 1) > 1 ? `<${iri}>` : local;
  };
}
