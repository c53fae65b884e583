import { pathToFileURL } from "node:url";
import type { Iri } from "../model.ts";
import { fileInput } from "../sources/file.ts";
import { textOf } from "../sources/text.ts";
import { resolveIri } from "../spelling.ts";
import { XmlReader } from "./reader.ts";

/** The `uri` entries of an XML catalog, as Protégé writes it: from the IRI of an import to where it is. */
export async function readCatalog(file: string): Promise<Map<Iri, Iri>> {
  const entries = new Map<Iri, Iri>();
  const bases = [pathToFileURL(file).href];
  const xml: XmlReader = new XmlReader(file, {
    open: ({ local, attributes: { name, uri, "xml:base": stated } }) => {
      const base = stated?.value ? resolveIri(stated.value, bases[0], xml.place) : bases[0];
      bases.unshift(base);
      if (local !== "uri" || !name || !uri || entries.has(name.value)) return;
      entries.set(name.value, resolveIri(uri.value, base, xml.place));
    },
    text: () => {},
    close: () => bases.shift(),
  });
  await xml.read(textOf(fileInput(file)));
  return entries;
}
