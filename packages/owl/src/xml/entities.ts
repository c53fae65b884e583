import { InputError, type Place } from "@tyto/limits";
import { enforce } from "../limits.ts";

const PREDEFINED: Readonly<Record<string, string>> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };
const DECLARATION = /<!--[\s\S]*?-->|<!ENTITY\s+([^\s%"']+)\s+(?:"([^"]*)"|'([^']*)'|SYSTEM|PUBLIC)/g;

/** The general entities that a DOCTYPE declares. Each is expanded when first used. */
export class Entities {
  /** An external entity has no text. */
  private readonly declared = new Map<string, string | undefined>();
  private readonly expanded = new Map<string, string>(Object.entries(PREDEFINED));

  constructor(doctype: string) {
    for (const [, name, double, single] of doctype.matchAll(DECLARATION)) {
      if (name && !this.declared.has(name)) this.declared.set(name, double ?? single);
    }
  }

  names(): Iterable<string> {
    return this.declared.keys();
  }

  expand(name: string, place: Place, within: readonly string[] = []): string {
    const known = this.expanded.get(name);
    if (known !== undefined) return known;
    const fail = (cause: string): InputError => new InputError(`the entity &${name}; ${cause}`, place);
    const text = this.declared.get(name);
    if (!this.declared.has(name)) throw fail("is not declared");
    if (text === undefined) throw fail("is external, and Tyto never fetches external entities");
    if (within.includes(name)) throw fail("contains itself");
    if (text.includes("<")) throw fail("contains markup, which Tyto does not expand");
    enforce("entityNesting", within.length, place);
    let length = text.length;
    enforce("entity", length, place);
    const result = text.replace(/&(#?[^\s&;]+);/g, (_, inner: string) => {
      const part = inner.startsWith("#") ? character(inner, place) : this.expand(inner, place, [...within, name]);
      length += part.length;
      enforce("entity", length, place);
      return part;
    });
    this.expanded.set(name, result);
    return result;
  }
}

function character(reference: string, place: Place): string {
  const code = Number(reference.replace(/^#x/, "0x").replace("#", ""));
  if (Number.isInteger(code) && code > 0 && code <= 0x10ffff) return String.fromCodePoint(code);
  throw new InputError(`&${reference}; is not a character`, place);
}
