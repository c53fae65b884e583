import { decodeLiteral, XSD } from "@tyto/datatypes";
import { type Node, Sort } from "@tyto/dlp";
import { keyOf, sortOfNode } from "../../literals.ts";
import type { RowTermMap } from "../mapping/model.ts";
import type { Column } from "../tables/table.ts";
import { type SqlValue, valuesWithText } from "./cells.ts";
import { escapesValues, isNatural } from "./generate.ts";
import { fromIriSafe, textOfBlankNode } from "./iri.ts";

/** A template such as `{a}{b}{c}` splits a long text in too many ways to try them all. */
const MAX_STEPS = 512;

/**
 * At least the tuples of values from which a term map makes `node`, or a literal of the same value. Returns nothing if
 * they cannot be listed: a number, for one, can be written in endless ways.
 */
export function invert(map: RowTermMap<Column>, node: Node): SqlValue[][] | undefined {
  const texts = filledTexts(map, node);
  if (!texts) return undefined;
  const tuples: SqlValue[][] = [];
  return texts.every((text) => split(map, text, tuples)) ? tuples : undefined;
}

/** What the template, filled in, may have read. */
function filledTexts(map: RowTermMap<Column>, node: Node): string[] | undefined {
  if (sortOfNode(node) !== Sort[map.termType]) return [];
  const { base } = map.origin;
  if (map.termType === "iri") return base && node.startsWith(base) ? [node, node.slice(base.length)] : [node];
  if (map.termType === "blank") {
    const text = textOfBlankNode(node);
    return text === undefined ? [] : [text];
  }
  const { lexical, datatype, language } = decodeLiteral(keyOf(node));
  const isString = language !== undefined || datatype === `${XSD}string`;
  if (!isNatural(map)) {
    if (map.datatype !== undefined && map.datatype !== `${XSD}string`) return undefined;
    return isString ? [lexical] : [];
  }
  if (isString || datatype === `${XSD}integer` || datatype === `${XSD}boolean`) return [lexical];
  return undefined;
}

/** Adds a tuple for each way to read `text` as the template. Returns false if there are too many to try. */
function split(map: RowTermMap<Column>, text: string, tuples: SqlValue[][]): boolean {
  const { texts, columns } = map;
  const escapes = escapesValues(map);
  const end = text.length - texts[columns.length].length;
  if (!text.startsWith(texts[0]) || !text.endsWith(texts[columns.length])) return true;
  let steps = 0;
  const read = (column: number, start: number, values: readonly SqlValue[]): void => {
    const last = column === columns.length - 1;
    const next = texts[column + 1];
    let stop = last ? end : text.indexOf(next, start);
    while (stop >= start && stop <= end && steps++ < MAX_STEPS) {
      const piece = escapes ? fromIriSafe(text.slice(start, stop)) : text.slice(start, stop);
      const { family, coerces } = columns[column];
      for (const value of piece === undefined ? [] : valuesWithText(piece, family, coerces)) {
        if (last) tuples.push([...values, value]);
        else read(column + 1, stop + next.length, [...values, value]);
      }
      stop = stop < end ? text.indexOf(next, stop + 1) : -1;
    }
  };
  read(0, texts[0].length, []);
  return steps <= MAX_STEPS;
}
