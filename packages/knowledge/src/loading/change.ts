import type { Signature } from "@tyto/dlp";
import type { Limits } from "@tyto/limits";
import type { Source } from "@tyto/owl";
import { termOf } from "@tyto/results";
import type { Snapshot, Store, Update, WriteMode } from "@tyto/store";
import type { LoadReport, ReadSettings } from "../api.ts";
import type { Fact } from "../facts/predicates.ts";
import type { Reasoner } from "../reasoner.ts";
import { ClashError } from "./clash-error.ts";

/** A store to change, and the knowledge base that it is part of. */
export interface Changeable {
  readonly store: Store;
  /** Declarations beyond those of the store. */
  readonly known?: Signature;
  /** The knowledge base, with this snapshot in the place of the store's own. */
  reasonerOver(snapshot: Snapshot, limits: Limits): Promise<Reasoner>;
}

export interface ChangeOptions extends ReadSettings {
  /** Undo the change, with a `ClashError`, if it leaves the knowledge base inconsistent. */
  readonly keepConsistent?: boolean;
  /** Puts into words a least set of facts that is inconsistent, for that error. */
  blame?(reasoner: Reasoner): Promise<readonly string[]>;
}

/** Removes and adds facts in one transaction. It waits for the writes that this thread began before it. */
export function change<Result>(
  target: Changeable,
  options: ChangeOptions,
  limits: Limits,
  work: (editor: Editor) => Promise<Result>,
): Promise<Result> {
  const edit = async (update: Update): Promise<Result> => {
    const editor = new Editor(update, target, options, limits);
    try {
      const result = await work(editor);
      // A removal alone makes nothing inconsistent, and may be one of several that mend a knowledge base.
      if (options.keepConsistent && editor.hasAdded) await requireConsistent(await editor.reasoner(), options, limits);
      return result;
    } finally {
      editor.close();
    }
  };
  return target.store.update(edit, (turn) => limits.wait(turn));
}

async function requireConsistent(reasoner: Reasoner, { blame }: ChangeOptions, limits: Limits): Promise<void> {
  const finding = reasoner.check(limits);
  if (finding.consistent) return;
  const clashes = finding.clashes.map((clash) => clash.map(termOf));
  throw new ClashError(clashes, (await blame?.(reasoner)) ?? []);
}

/** The steps of a change, each of which sees those before it. */
export class Editor {
  /** Whether any step has in fact added a fact. */
  hasAdded = false;
  private current: Reasoner | undefined;

  constructor(
    private readonly update: Update,
    private readonly target: Changeable,
    private readonly settings: ReadSettings,
    private readonly limits: Limits,
  ) {}

  /** Adds or removes the assertions of documents. */
  async documents(mode: WriteMode, sources: readonly Source[]): Promise<LoadReport> {
    this.close();
    const { writeDocuments } = await import("./load.ts");
    const settings = { ...this.settings, known: this.target.known };
    const report = await writeDocuments(this.update, mode, sources, settings, this.limits);
    this.hasAdded ||= mode === "add" && report.changed > 0;
    return report;
  }

  /** @returns how many were in fact added or removed */
  async facts(mode: WriteMode, facts: Iterable<Fact>): Promise<number> {
    this.close();
    const { changed } = await this.update.write(mode, (writer) => {
      for (const fact of facts) {
        this.limits.checkpoint();
        writer.fact(...fact);
      }
    });
    this.hasAdded ||= mode === "add" && changed > 0;
    return changed;
  }

  /** The knowledge base as the steps so far leave it. It serves until the next step, and need not be closed. */
  async reasoner(): Promise<Reasoner> {
    this.current ??= await this.target.reasonerOver(this.update.snapshot(), this.limits);
    return this.current;
  }

  close(): void {
    this.current?.close();
    this.current = undefined;
  }
}
