export type * from "./model.ts";
export * from "./source.ts";
