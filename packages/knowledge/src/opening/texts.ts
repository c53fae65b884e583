import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { isFile, readText, type Text } from "./files.ts";

/** The whole of each source, as for a query or a mapping. A pipe is waited for no longer than the limits allow. */
export async function readTexts(sources: readonly Source[], limits: Limits): Promise<Text[]> {
  if (sources.every(isFile)) return sources.map((file) => ({ file, text: readText(file) }));
  const streams = new (await import("./streams.ts")).Streams(limits);
  try {
    const texts: Text[] = [];
    for (const source of sources) texts.push(await streams.text(source));
    return texts;
  } finally {
    streams.close();
  }
}
