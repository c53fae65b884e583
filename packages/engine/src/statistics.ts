export interface Statistics {
  readonly factsRead: number;
  readonly factsDerived: number;
  readonly groundClauses: number;
  readonly modelsTried: number;
}

export const NO_WORK: Statistics = { factsRead: 0, factsDerived: 0, groundClauses: 0, modelsTried: 0 };

export function sum(one: Statistics, other: Statistics): Statistics {
  return {
    factsRead: one.factsRead + other.factsRead,
    factsDerived: one.factsDerived + other.factsDerived,
    groundClauses: one.groundClauses + other.groundClauses,
    modelsTried: one.modelsTried + other.modelsTried,
  };
}

/** A measure of the memory that some work takes, in tuples. */
export function weightOf({ factsRead, factsDerived, groundClauses }: Statistics): number {
  return factsRead + factsDerived + 2 * groundClauses;
}
