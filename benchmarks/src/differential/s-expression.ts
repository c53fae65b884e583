export type Tree = string | Tree[];

export function parse(formula: string): Tree {
  return JSON.parse(
    formula
      .replace(/[^\s()]+/g, '"$&"')
      .replace(/\s+\)/g, ")")
      .replace(/\s+/g, ",")
      .replaceAll("(", "[")
      .replaceAll(")", "]"),
  );
}
