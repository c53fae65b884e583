import { InputError } from "@tyto/limits";
import { type OntologySyntax, ontologySyntaxOf } from "@tyto/owl";

/** The syntax that the name of an output asks for. This file brings the writers with it, so import it on demand. */
export function syntaxOf(output: string): OntologySyntax {
  const syntax = output === "-" ? "turtle" : ontologySyntaxOf(output);
  if (syntax) return syntax;
  throw new InputError("no syntax has this extension: use .ttl, .owl, .rdf or .ofn, or --format", { file: output });
}
