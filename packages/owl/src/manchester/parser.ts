import { InputError } from "@tyto/limits";
import type { ClassExpression } from "../model.ts";
import { builtInEntity } from "./built-in-names.ts";
import { Expressions, type Names } from "./expressions.ts";
import { Tokens } from "./tokens.ts";

/** Parses a class expression in Manchester syntax. Built-in names serve where `names` knows no better. */
export function parseClassExpression(text: string, names: Names): ClassExpression {
  const tokens = new Tokens(text);
  const expression = new Expressions(tokens, {
    resolve: (written, kinds) => {
      try {
        return names.resolve(written, kinds);
      } catch (error) {
        const builtIn = builtInEntity(written, kinds);
        if (builtIn && error instanceof InputError) return builtIn;
        throw error;
      }
    },
  }).classExpression();
  if (tokens.next.kind !== "end") tokens.fail('"and", "or" or the end of the expression');
  return expression;
}
