import type { Snapshot } from "./model.ts";

/** The snapshots of one source that are still open, so that closing the source leaves no connection behind. */
export class OpenSnapshots {
  readonly #open = new Set<Snapshot>();

  add(snapshot: Snapshot): Snapshot {
    const close = snapshot.close.bind(snapshot);
    snapshot.close = () => {
      if (this.#open.delete(snapshot)) close();
    };
    this.#open.add(snapshot);
    return snapshot;
  }

  close(): void {
    for (const snapshot of this.#open) snapshot.close();
  }
}
