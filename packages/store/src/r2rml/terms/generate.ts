import { encodeLiteral, parseValue, XSD } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import type { RowTermMap, TermMap } from "../mapping/model.ts";
import type { Column } from "../tables/table.ts";
import { type Cell, mayHoldBytes, naturalLiteral, naturalText, withIsoTime } from "./cells.ts";
import { blankNodeFor, hasScheme, iriSafe, isAbsoluteIri } from "./iri.ts";

/** Makes the term for the cells of a term map's columns. */
export type Generate = (cells: readonly Cell[]) => Node;

/** What R2RML calls a data error: cells from which a term map can make no term. */
export class DataError extends InputError {
  constructor(
    readonly map: RowTermMap<Column>,
    readonly cells: readonly Cell[],
    readonly fault: string,
    row?: string,
  ) {
    const columns = map.columns.map(({ label }) => label).join(" and ") || "a template";
    super(`${columns}${row ? `, in the row where ${row}` : ""}: ${fault}`, { file: map.origin.file });
  }
}

type Fail = (cells: readonly Cell[], fault: string) => never;

export function generatorFor(map: TermMap<Column>): Generate {
  if (map.kind === "constant") return () => map.node;
  const fail: Fail = (cells, fault) => {
    throw new DataError(map, cells, fault);
  };
  const fill = fillerFor(map, fail);
  if (map.termType === "blank") return (cells) => blankNodeFor(fill(cells));
  if (map.termType === "iri") {
    // Between the texts of a template come only IRI-safe characters.
    if (map.kind === "template" && hasScheme(map.texts[0]) && isAbsoluteIri(map.texts.join("x"))) return fill;
    return (cells) => {
      const text = fill(cells);
      const iri = hasScheme(text)
        ? text
        : (map.origin.base ?? fail(cells, `${show(text)} is a relative IRI; give a base with --base`)) + text;
      return isAbsoluteIri(iri) ? iri : fail(cells, `${show(iri)} is not a valid IRI`);
    };
  }
  const { datatype = `${XSD}string`, language } = map;
  return (cells) => {
    const literal = { lexical: fill(cells), datatype, language };
    if (isNatural(map)) return encodeLiteral(naturalLiteral(cells[0], map.columns[0].family));
    if (map.datatype === undefined || parseValue(literal) !== undefined) return encodeLiteral(literal);
    // SQLite has no decimals, so a column that is mapped as one holds reals, whose natural form has an exponent.
    const text = map.kind === "column" ? naturalText(cells[0], "decimal") : literal.lexical;
    const recast = { lexical: withIsoTime(text), datatype };
    return parseValue(recast) === undefined
      ? fail(cells, `${show(literal.lexical)} is not a valid <${datatype}>`)
      : encodeLiteral(recast);
  };
}

/** Whether its literals take their datatypes from the values. */
export function isNatural({ kind, termType, datatype, language }: RowTermMap<Column>): boolean {
  return kind === "column" && termType === "literal" && datatype === undefined && language === undefined;
}

export const escapesValues = ({ kind, termType }: RowTermMap<Column>): boolean =>
  kind === "template" && termType === "iri";

function fillerFor(map: RowTermMap<Column>, fail: Fail): Generate {
  const { texts, columns } = map;
  const escapes = escapesValues(map);
  return (cells) => {
    let text = texts[0];
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[at];
      const { family } = columns[at];
      if (cell instanceof Uint8Array && !mayHoldBytes(family)) {
        fail(cells, `a BLOB in a column that is declared as ${family}; CAST it in an rr:sqlQuery`);
      }
      const value = naturalText(cell, family);
      text += (escapes && typeof cell !== "number" ? iriSafe(value) : value) + texts[at + 1];
    }
    return text;
  };
}

const show = (text: string): string => JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
