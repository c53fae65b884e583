import { unicodeEscape } from "./n-triples.ts";

const ENTITIES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** XML 1.0 cannot hold most control characters even as references. `forbidden` writes those, by default as `\uXXXX`. */
export function escapeXml(text: string, forbidden: (character: string) => string = unicodeEscape): string {
  return text.replace(/[&<>"\p{Cc}\ufffe\uffff]/gu, (found) => {
    const code = found.charCodeAt(0);
    const allowed = "\t\n\r".includes(found) || (code >= 0x7f && code <= 0x9f);
    return ENTITIES[found] ?? (allowed ? `&#${code};` : forbidden(found));
  });
}
