/** Splits a string template at its column names. Returns nothing if its braces do not pair up. */
export function parseTemplate(template: string): { texts: string[]; columns: string[] } | undefined {
  const parts = [""];
  for (const [token] of template.matchAll(/\\[\\{}]|./gs)) {
    const inName = parts.length % 2 === 0;
    if (token === (inName ? "}" : "{")) parts.push("");
    else if (token === "{" || token === "}") return undefined;
    else parts[parts.length - 1] += token.at(-1);
  }
  if (parts.length % 2 === 0) return undefined;
  return { texts: parts.filter((_, at) => at % 2 === 0), columns: parts.filter((_, at) => at % 2 === 1) };
}

export const escapeTemplate = (text: string): string => text.replace(/[\\{}]/g, "\\$&");
