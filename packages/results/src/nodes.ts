import type { Node } from "@tyto/dlp";

export const isLiteral = (node: Node): boolean => node.startsWith('"');
export const isBlank = (node: Node): boolean => node.startsWith("_:");
