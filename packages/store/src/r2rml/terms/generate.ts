import { encodeLiteral, parseValue, XSD } from "@tyto/datatypes";
import type { Node } from "@tyto/dlp";
import { InputError } from "@tyto/limits";
import type { Mapping, RowTermMap, TermMap } from "../mapping/model.ts";
import type { Column } from "../tables/table.ts";
import { type Cell, mayHoldBytes, naturalLiteral, naturalText } from "./cells.ts";
import { blankNodeFor, hasScheme, iriSafe, isAbsoluteIri } from "./iri.ts";

/** Makes the term for the cells of a term map's columns. Throws on what R2RML calls a data error. */
export type Generate = (cells: readonly Cell[]) => Node;

export function generatorFor(map: TermMap<Column>, { base, file }: Mapping): Generate {
  if (map.kind === "constant") return () => map.node;
  const fail = (reason: string): never => {
    throw new InputError(`${map.columns.map(({ label }) => label).join(" and ") || "a template"}: ${reason}`, { file });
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
        : (base ?? fail(`${show(text)} is a relative IRI; give a base with --base`)) + text;
      return isAbsoluteIri(iri) ? iri : fail(`${show(iri)} is not a valid IRI`);
    };
  }
  const { datatype = `${XSD}string`, language } = map;
  return (cells) => {
    const literal = { lexical: fill(cells), datatype, language };
    if (isNatural(map)) return encodeLiteral(naturalLiteral(cells[0], map.columns[0].family));
    if (map.datatype === undefined || parseValue(literal) !== undefined) return encodeLiteral(literal);
    // SQLite has no decimals, so a column that is mapped as one holds reals, whose natural form has an exponent.
    const recast = { lexical: map.kind === "column" ? naturalText(cells[0], "decimal") : literal.lexical, datatype };
    return parseValue(recast) === undefined
      ? fail(`${show(literal.lexical)} is not a valid <${datatype}>`)
      : encodeLiteral(recast);
  };
}

/** Whether its literals take their datatypes from the values. */
export function isNatural({ kind, termType, datatype, language }: RowTermMap<Column>): boolean {
  return kind === "column" && termType === "literal" && datatype === undefined && language === undefined;
}

export const escapesValues = ({ kind, termType }: RowTermMap<Column>): boolean =>
  kind === "template" && termType === "iri";

function fillerFor(map: RowTermMap<Column>, fail: (reason: string) => never): Generate {
  const { texts, columns } = map;
  const escapes = escapesValues(map);
  return (cells) => {
    let text = texts[0];
    for (let at = 0; at < columns.length; at++) {
      const cell = cells[at];
      const { family } = columns[at];
      if (cell instanceof Uint8Array && !mayHoldBytes(family)) {
        fail(`a BLOB in a column that is declared as ${family}; CAST it in an rr:sqlQuery`);
      }
      const value = naturalText(cell, family);
      text += (escapes && typeof cell !== "number" ? iriSafe(value) : value) + texts[at + 1];
    }
    return text;
  };
}

const show = (text: string): string => JSON.stringify(text.length > 200 ? `${text.slice(0, 200)}…` : text);
