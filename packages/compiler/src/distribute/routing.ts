import { type Atom, atomOf, type Clause, flip, hasNeighbour, Y } from "../clause.ts";

interface Letter {
  readonly clause: Clause;
  /** The atoms of its selected literals, for each of its variables that can stand for the successor. */
  readonly selections: readonly (readonly Atom[])[];
  /** The workers that have derived it themselves. */
  readonly authors: Set<number>;
}

interface Mailbox {
  /** The atoms that this worker has derived of a function term, or may yet. */
  readonly offered: Set<Atom>;
  held: Letter[];
}

/**
 * Decides which function-free closures go to which worker.
 *
 * Such a closure is only ever the main premise of hyperresolution, which needs a side premise for each selected
 * literal. So it is held back until the worker has derived all those atoms. What is still held at the end is a premise
 * of no inference there.
 */
export class Router {
  private readonly letters = new Map<string, Letter>();
  private readonly mailboxes: readonly Mailbox[];

  constructor(workers: number) {
    this.mailboxes = Array.from({ length: workers }, () => ({ offered: new Set(), held: [] }));
  }

  /** Takes the closures and the atoms that a worker has newly derived. */
  post(worker: number, clauses: readonly Clause[], atoms: readonly Atom[]): void {
    for (const atom of atoms) this.mailboxes[worker].offered.add(atom);
    for (const clause of clauses) this.letterFor(clause).authors.add(worker);
  }

  /** The closures that a worker has come to need, each once. */
  collect(worker: number): Clause[] {
    const mailbox = this.mailboxes[worker];
    const isOffered = (atom: Atom): boolean => mailbox.offered.has(atom);
    const due: Clause[] = [];
    mailbox.held = mailbox.held.filter(({ clause, selections, authors }) => {
      if (authors.has(worker)) return false;
      if (!selections.some((atoms) => atoms.every(isOffered))) return true;
      due.push(clause);
      return false;
    });
    return due;
  }

  private letterFor(clause: Clause): Letter {
    const key = clause.map(({ kind, positive, symbol, left, right }) => [kind, positive, symbol, left, right]).join();
    let letter = this.letters.get(key);
    if (!letter) {
      const orientations = hasNeighbour(clause) ? [clause, flip(clause)] : [flip(clause)];
      letter = { clause, selections: orientations.map(selectedIn), authors: new Set() };
      this.letters.set(key, letter);
      for (const { held } of this.mailboxes) held.push(letter);
    }
    return letter;
  }
}

function selectedIn(clause: Clause): Atom[] {
  return clause.filter(({ positive, left }) => !positive && left === Y).flatMap((literal) => atomOf(literal) ?? []);
}
