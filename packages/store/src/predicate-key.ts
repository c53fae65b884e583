import type { Arity } from "./rows.ts";

/** One name may be both a class and a property. */
export const predicateKey = ({ name, arity }: { name: string; arity: Arity }): string => `${arity}${name}`;
