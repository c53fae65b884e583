import type { Iri } from "../model.ts";
import { RecentNames } from "../recent-names.ts";
import { STANDARD_PREFIXES } from "../vocabulary.ts";

export const OBO = "http://purl.obolibrary.org/obo/";
export const OBO_IN_OWL = "http://www.geneontology.org/formats/oboInOwl#";

export const isUrl = (id: string): boolean => /^([a-z][a-z0-9+.-]*:\/\/|urn:|mailto:)/i.test(id);

/** The IRIs of one document's identifiers. Where the specification and the OWL API differ, published IRIs follow the API. */
export class Identifiers {
  readonly idSpaces = new Map<string, Iri>(Object.entries({ ...STANDARD_PREFIXES, oboInOwl: OBO_IN_OWL }));
  /** The prefixes that stand for a part of the OBO library. */
  readonly libraryPrefixes = new Set<string>();
  /** What is put before an identifier that has no prefix. */
  namespace = `${OBO}TEMP#`;
  private readonly shorthands = new Map<string, string>();
  private readonly recent = new RecentNames((id) => this.translate(id));

  iri(id: string): Iri {
    return this.recent.get(id);
  }

  relation(id: string): Iri {
    return this.iri(this.shorthands.get(id) ?? id);
  }

  /** A relation without a prefix, such as `part_of`, stands for its xref. Returns whether this one does. */
  noteShorthand(id: string, xrefs: readonly string[]): boolean {
    const xref =
      xrefs.find((one) => /^(BFO|RO):/.test(one)) ??
      xrefs.find((one) => this.idSpaces.has(one.split(":", 1)[0])) ??
      xrefs[0];
    if (id.includes(":") || xref === undefined) return false;
    this.shorthands.set(id, xref);
    return true;
  }

  private translate(id: string): Iri {
    const legal = id.replace(/[\s"<>\\^`{|}]/g, encodeURIComponent);
    if (isUrl(id)) return legal;
    const colon = legal.indexOf(":");
    if (colon < 0) return this.namespace + legal;
    const [prefix, local] = [legal.slice(0, colon), legal.slice(colon + 1)];
    const declared = this.idSpaces.get(prefix);
    if (declared !== undefined) return declared + local;
    if (local.includes("_")) return `${OBO}${prefix}#_${local}`;
    this.libraryPrefixes.add(prefix);
    return `${OBO}${prefix}_${local}`;
  }
}
