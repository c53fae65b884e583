import type { BlankNode, DefaultGraph, Literal, NamedNode, Quad, Term } from "@rdfjs/types";
import { decodeLiteral } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { isBlank, isLiteral } from "./nodes.ts";
import type { Triple } from "./result.ts";

/** RDF/JS terms. They are made here because a factory from a library would add to the start of every command. */
class Simple<Type extends "NamedNode" | "BlankNode" | "DefaultGraph", Value extends string = string> {
  constructor(
    readonly termType: Type,
    readonly value: Value,
  ) {}

  equals(other: Term | null | undefined): boolean {
    return other?.termType === this.termType && other.value === this.value;
  }
}

class TypedLiteral implements Literal {
  readonly termType = "Literal";

  constructor(
    readonly value: string,
    readonly language: string,
    readonly datatype: NamedNode,
  ) {}

  equals(other: Term | null | undefined): boolean {
    if (other?.termType !== "Literal") return false;
    return other.value === this.value && other.language === this.language && this.datatype.equals(other.datatype);
  }
}

class Statement implements Quad {
  readonly termType = "Quad";
  readonly value = "";
  readonly graph: DefaultGraph = new Simple("DefaultGraph", "");

  constructor(
    readonly subject: Quad["subject"],
    readonly predicate: Quad["predicate"],
    readonly object: Quad["object"],
  ) {}

  equals(other: Term | null | undefined): boolean {
    if (other?.termType !== "Quad") return false;
    return (["subject", "predicate", "object", "graph"] as const).every((place) => this[place].equals(other[place]));
  }
}

function resourceOf(node: Node): NamedNode | BlankNode {
  return isBlank(node) ? new Simple("BlankNode", node.slice(2)) : new Simple("NamedNode", node);
}

export function termOf(node: Node): NamedNode | BlankNode | Literal {
  if (!isLiteral(node)) return resourceOf(node);
  const { lexical, language = "", datatype } = decodeLiteral(node);
  return new TypedLiteral(lexical, language, new Simple("NamedNode", datatype));
}

export function quadOf([subject, predicate, object]: Triple): Quad {
  return new Statement(resourceOf(subject), new Simple("NamedNode", predicate), termOf(object));
}
