import type { SaxesTagNS } from "saxes";

const ESCAPES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "\t": "&#x9;",
  "\n": "&#xA;",
  "\r": "&#xD;",
};

function attribute(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<"\t\n\r]/g, (character) => ESCAPES[character])}"`;
}

/** Writes the content of `rdf:parseType="Literal"` as exclusive canonical XML, without comments. */
export class XmlLiteral {
  content = "";
  /** For each open element, the namespaces that the output has declared. */
  private readonly scopes: ReadonlyMap<string, string>[] = [new Map([["", ""]])];

  open(tag: SaxesTagNS): void {
    const scope = new Map(this.scopes.at(-1));
    const attributes = Object.values(tag.attributes)
      .filter(({ name, prefix }) => name !== "xmlns" && prefix !== "xmlns")
      .sort((a, b) => (`${a.uri} ${a.local}` < `${b.uri} ${b.local}` ? -1 : 1));
    const qualified = [tag, ...attributes.filter(({ prefix }) => prefix && prefix !== "xml")];
    this.content += `<${tag.name}`;
    for (const { prefix, uri } of qualified.sort((a, b) => (a.prefix < b.prefix ? -1 : 1))) {
      if (scope.get(prefix) !== uri) this.content += attribute(prefix ? `xmlns:${prefix}` : "xmlns", uri);
      scope.set(prefix, uri);
    }
    this.content += `${attributes.map(({ name, value }) => attribute(name, value)).join("")}>`;
    this.scopes.push(scope);
  }

  text(text: string): void {
    this.content += text.replace(/[&<>\r]/g, (character) => ESCAPES[character]);
  }

  /** False for the tag that ends the literal itself. */
  close(tag: SaxesTagNS): boolean {
    if (this.scopes.length === 1) return false;
    this.scopes.pop();
    this.content += `</${tag.name}>`;
    return true;
  }
}
