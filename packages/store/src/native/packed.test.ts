import fc from "fast-check";
import { expect, test } from "vitest";
import { connect } from "../sqlite/connection.ts";
import { packed, selectRows } from "./packed.ts";

test("ids of any size come back as they are, alone or in pairs", () => {
  const database = connect(":memory:");
  const from = "FROM json_each(?)";
  const pairs = database.prepare(`SELECT ${packed("(value ->> 0)", "(value ->> 1)")} ${from}`);
  const firsts = database.prepare(`SELECT ${packed("value ->> 0")} ${from}`);
  const id = fc.oneof(fc.nat(2 ** 31 - 1), fc.constantFrom(0, 2 ** 31 - 1));
  const property = fc.property(fc.array(fc.tuple(id, id)), (rows) => {
    expect([...selectRows(pairs, 2, JSON.stringify(rows))]).toEqual(rows.flat());
    expect([...selectRows(firsts, 1, JSON.stringify(rows))]).toEqual(rows.map(([first]) => first));
  });
  fc.assert(property, { seed: 1 });
  database.close();
});
