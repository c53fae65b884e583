import type { Snapshot, WriteMode, WriteReport } from "../model.ts";
import type { Transaction } from "./transaction.ts";
import { BufferedWriter, type Writer } from "./writer.ts";

/** One transaction, step by step. No one else can write meanwhile, and no one sees a step before the last is done. */
export interface Update {
  /** `fill` neither commits nor aborts. */
  write(mode: WriteMode, fill: (writer: Writer) => void | Promise<void>): Promise<WriteReport>;
  /** The facts as the steps so far leave them, until the next. A verdict that is left on it is committed with them. */
  snapshot(): Snapshot;
}

/** Commits if the work ends well, and otherwise changes nothing. */
export async function carryOut<Result>(
  work: (update: Update) => Promise<Result>,
  transaction: Transaction,
): Promise<Result> {
  const explained = <Value>(step: () => Value): Value => {
    try {
      return step();
    } catch (error) {
      throw transaction.explain(error);
    }
  };
  try {
    const result = await work({
      async write(mode, fill) {
        const writer = new BufferedWriter(transaction, mode);
        await fill(writer);
        return writer.finish();
      },
      snapshot: () => explained(transaction.preview),
    });
    explained(transaction.commit);
    return result;
  } catch (error) {
    transaction.abort();
    throw error;
  }
}
