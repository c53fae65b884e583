import { InputError } from "@tyto/limits";
import { type Database, quoteName } from "../sqlite/connection.ts";
import { explaining } from "../sqlite/faults.ts";
import { ForeignDatabase } from "./database.ts";
import { escapeTemplate } from "./mapping/template.ts";
import { foldName, rowidName } from "./tables/table.ts";
import { iriSafe, isAbsoluteIri } from "./terms/iri.ts";

const DEFAULT_BASE = "http://example.com/base/";

interface TableOutline {
  readonly name: string;
  readonly columns: readonly { readonly name: string }[];
  readonly key: readonly string[];
  /** `to` is null where a foreign key means the primary key. */
  readonly references: readonly { table: string; from: string[]; to: (string | null)[] }[];
}

/** An R2RML mapping to edit: a class for each table and a property for each column and foreign key. */
export function starterMapping(file: string, { base = DEFAULT_BASE }: { readonly base?: string } = {}): string {
  if (!isAbsoluteIri(base)) throw new InputError(`the base ${base} is not an absolute IRI`);
  const database = new ForeignDatabase(file);
  try {
    const { reader } = database.begin();
    try {
      const tables = explaining(file, () => outline(reader.database));
      if (tables.length === 0) throw new InputError("the database has no tables", { file });
      const maps = tables.map((table) => triplesMap(table, tables, base));
      return `@prefix rr: <http://www.w3.org/ns/r2rml#> .\n\n${maps.join("\n")}`;
    } finally {
      reader.database.close();
    }
  } finally {
    database.close();
  }
}

function outline(database: Database): TableOutline[] {
  const names = database.prepare<[], string>(
    "SELECT name FROM pragma_table_list WHERE schema = 'main' AND type = 'table' AND name NOT GLOB 'sqlite_*' ORDER BY name",
  );
  const columns = database.prepare<[string], { name: string }>("SELECT name FROM pragma_table_xinfo(?)");
  const key = database.prepare<[string], string>("SELECT name FROM pragma_table_info(?) WHERE pk ORDER BY pk").pluck();
  const references = database
    .prepare<[string], string>(`SELECT json_object('table', "table",
    'from', json_group_array("from" ORDER BY seq), 'to', json_group_array("to" ORDER BY seq))
    FROM pragma_foreign_key_list(?) GROUP BY id ORDER BY id DESC`)
    .pluck();
  return names
    .pluck()
    .all()
    .map((name) => ({
      name,
      columns: columns.all(name),
      key: key.all(name),
      references: references.all(name).map((json) => JSON.parse(json)),
    }));
}

/** The names are those of the W3C Direct Mapping. */
function triplesMap(
  { name, columns, key, references }: TableOutline,
  tables: readonly TableOutline[],
  base: string,
): string {
  const type = base + iriSafe(name);
  const slot = (column: string): string => `{${escapeTemplate(identifier(column))}}`;
  const rowid = rowidName(columns);
  const subject =
    key.length > 0
      ? `rr:template ${text(`${type}/${key.map((column) => `${iriSafe(column)}=${slot(column)}`).join(";")}`)}`
      : `rr:template ${text(`${iriSafe(name)}/${rowid ? slot(rowid) : columns.map((c) => slot(c.name)).join("/")}`)} ; rr:termType rr:BlankNode`;
  const pair = (property: string, object: string): string =>
    `rr:predicateObjectMap [\n    rr:predicate <${type}#${property}> ;\n    rr:objectMap [ ${object} ]\n  ]`;
  const links = references.flatMap(({ table, from, to }) => {
    const parent = tables.find((other) => foldName(other.name) === foldName(table));
    const targets = to.map((column, at) => column ?? parent?.key[at]);
    // SQLite lets a foreign key name what does not exist.
    const exists = (target?: string): target is string =>
      parent?.columns.some((column) => target !== undefined && foldName(column.name) === foldName(target)) === true;
    if (!parent || !targets.every(exists)) return [];
    const joins = from.map(
      (child, at) =>
        `rr:joinCondition [ rr:child ${text(identifier(child))} ; rr:parent ${text(identifier(targets[at]))} ]`,
    );
    const object = [`rr:parentTriplesMap <#${iriSafe(parent.name)}>`, ...joins].join(" ;\n      ");
    return [pair(`ref-${from.map(iriSafe).join(";")}`, object)];
  });
  const statements = [
    `<#${iriSafe(name)}> a rr:TriplesMap`,
    `rr:logicalTable [ rr:tableName ${text(identifier(name))} ]`,
    `rr:subjectMap [ ${subject} ; rr:class <${type}> ]`,
    ...columns.map((column) => pair(iriSafe(column.name), `rr:column ${text(identifier(column.name))}`)),
    ...links,
  ];
  return `${statements.join(" ;\n  ")} .\n`;
}

const identifier = (name: string): string => (/^[a-z_]\w*$/i.test(name) ? name : quoteName(name));

/** Every escape that JSON writes is Turtle's too. */
const text = (value: string): string => JSON.stringify(value);
