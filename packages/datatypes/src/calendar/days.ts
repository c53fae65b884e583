/** A day of the proleptic Gregorian calendar, which has a year 0. */
export interface Day {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

const DAYS_IN_400_YEARS = 146_097;
const MILLISECONDS_A_DAY = 86_400_000;

// The calendar repeats every 400 years, so `Date` serves for any year once that is moved near the year 2000.

/** Days since 1970-01-01; undefined if the month has no such day. */
export function dayNumber({ year, month, day }: Day): number | undefined {
  const cycles = Math.floor((year - 2000) / 400);
  const time = Date.UTC(year - 400 * cycles, month - 1, day);
  if (month < 1 || month > 12 || day < 1 || time >= Date.UTC(year - 400 * cycles, month, 1)) return undefined;
  return time / MILLISECONDS_A_DAY + cycles * DAYS_IN_400_YEARS;
}

export function dayOf(number: number): Day {
  const cycles = Math.floor(number / DAYS_IN_400_YEARS);
  const date = new Date((number - cycles * DAYS_IN_400_YEARS) * MILLISECONDS_A_DAY);
  return { year: date.getUTCFullYear() + 400 * cycles, month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}
