import { type LoadOptions, type LoadReport, loadFiles, withMappedRows } from "@tyto/knowledge";
import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import type { ChangeSettings } from "./api.ts";

export interface Loading extends LoadOptions, ChangeSettings {
  /** Over the one database among the sources. */
  readonly mappings: readonly Source[];
  /** For the check of `keepConsistent`. */
  readonly uniqueNames?: boolean;
}

/** Adds or removes the assertions of documents and of mapped rows, all or nothing. */
export function loadSources(sources: readonly Source[], options: Loading, limits: Limits): Promise<LoadReport> {
  return withMappedRows(sources, options, limits, async (documents) =>
    options.keepConsistent
      ? (await import("./checked-load.ts")).loadChecked(documents, options, limits)
      : loadFiles(documents, options, limits),
  );
}
