import { LimitError } from "@tyto/limits";
import * as E from "../exact.ts";
import { type Day, dayNumber, dayOf } from "./days.ts";

const YEAR = String.raw`(?<year>-?(?:[1-9]\d{4,}|\d{4}))`;
const MONTH = String.raw`(?<month>\d\d)`;
const DAY_OF_MONTH = String.raw`(?<day>\d\d)`;
const CLOCK = String.raw`(?<hour>\d\d):(?<minute>\d\d):(?<second>\d\d(?:\.\d+)?)`;
const ZONE = String.raw`Z|[+-](?:(?:0\d|1[0-3]):[0-5]\d|14:00)`;

/** How each type is written, less its zone: year, month, day and clock. */
const LAYOUTS = {
  dateTime: "Y-M-DTC",
  date: "Y-M-D",
  time: "C",
  gYearMonth: "Y-M",
  gYear: "Y",
  gMonthDay: "--M-D",
  gMonth: "--M",
  gDay: "---D",
} as const;

export type MomentType = keyof typeof LAYOUTS;

export const MOMENT_TYPES = Object.keys(LAYOUTS) as readonly MomentType[];

/** A date, a time or a part of a date. What its type lacks is taken from the start of 1972, a leap year. */
export interface Moment {
  readonly type: MomentType;
  /** Seconds from 1970 to its start: in UTC if it has a zone, and as written if not. */
  readonly instant: E.Exact;
  /** Minutes ahead of UTC. */
  readonly zone: number | undefined;
}

/** A moment as it is written, in its own zone. */
export interface Fields extends Day {
  readonly hour: number;
  readonly minute: number;
  readonly second: E.Exact;
  readonly zone: number | undefined;
}

export const DAY = 86_400;
export const MAX_ZONE = 14 * 60;
export const REFERENCE_YEAR = 1972;

const MAX_YEAR_DIGITS = 12;

function checked(year: number): number {
  if (Math.abs(year) < 10 ** MAX_YEAR_DIGITS) return year;
  throw new LimitError(`a year has more than ${MAX_YEAR_DIGITS} digits`);
}

export const hasField = (type: MomentType, field: "Y" | "M" | "D" | "C"): boolean => LAYOUTS[type].includes(field);

/** Fields that the type lacks are passed over. Undefined if there is no such day or time. */
export function momentOf(type: MomentType, fields: Fields): Moment | undefined {
  const { hour, minute, second, zone } = fields;
  const days = dayNumber({
    year: hasField(type, "Y") ? checked(fields.year) : REFERENCE_YEAR,
    month: hasField(type, "M") ? fields.month : 1,
    day: hasField(type, "D") ? fields.day : 1,
  });
  if (days === undefined) return undefined;
  const midnight = E.add(E.multiply(days, DAY), -60 * (zone ?? 0));
  if (!hasField(type, "C")) return { type, instant: midnight, zone };
  const valid =
    hour >= 0 && hour < 24 && minute >= 0 && minute < 60 && E.sign(second) >= 0 && E.compare(second, 60) < 0;
  if (!valid && (hour !== 24 || minute !== 0 || second !== 0)) return undefined;
  const minutes = (type === "time" ? hour % 24 : hour) * 60 + minute;
  return { type, instant: E.add(E.add(midnight, minutes * 60), second), zone };
}

export function fieldsOf({ instant, zone }: Moment): Fields {
  const [days, clock] = E.split(E.add(instant, 60 * (zone ?? 0)), DAY);
  const [minutes, second] = E.split(clock, 60) as [number, E.Exact];
  checked(Math.trunc(E.toNumber(days) / 366));
  const { year, month, day } = dayOf(days as number);
  return { year, month, day, hour: Math.floor(minutes / 60), minute: minutes % 60, second, zone };
}

const forms: Partial<Record<MomentType, RegExp>> = {};

function formOf(type: MomentType): RegExp {
  const parts: Record<string, string> = { Y: YEAR, M: MONTH, D: DAY_OF_MONTH, C: CLOCK };
  return new RegExp(`^${LAYOUTS[type].replace(/[YMDC]/g, (field) => parts[field])}(?<zone>${ZONE})?$`);
}

const minutesOf = (zone: string): number =>
  zone === "Z" ? 0 : (zone[0] === "-" ? -1 : 1) * (Number(zone.slice(1, 3)) * 60 + Number(zone.slice(4))) + 0;

/** Reads `Z` or an offset such as `-05:00`. */
export const parseZone = (zone: string): number | undefined =>
  new RegExp(`^(?:${ZONE})$`).test(zone) ? minutesOf(zone) : undefined;

export function parseMoment(type: MomentType, lexical: string): Moment | undefined {
  forms[type] ??= formOf(type);
  const written = forms[type].exec(lexical)?.groups;
  if (!written) return undefined;
  return momentOf(type, {
    year: Number(written.year ?? 0),
    month: Number(written.month ?? 0),
    day: Number(written.day ?? 0),
    hour: Number(written.hour ?? 0),
    minute: Number(written.minute ?? 0),
    second: written.second ? E.parse(written.second) : 0,
    zone: written.zone ? minutesOf(written.zone) : undefined,
  });
}

const two = (n: number): string => (n < 10 ? `0${n}` : String(n));

/** Empty if there is no zone. */
export function writeZone(zone: number | undefined): string {
  if (!zone) return zone === 0 ? "Z" : "";
  return `${zone < 0 ? "-" : "+"}${two(Math.floor(Math.abs(zone) / 60))}:${two(Math.abs(zone) % 60)}`;
}

function writeField(field: string, { year, month, day, hour, minute, second }: Fields): string {
  switch (field) {
    case "Y":
      return (year < 0 ? "-" : "") + String(Math.abs(year)).padStart(4, "0");
    case "M":
      return two(month);
    case "D":
      return two(day);
    case "C":
      return `${two(hour)}:${two(minute)}:${E.compare(second, 10) < 0 ? "0" : ""}${E.write(second)}`;
    default:
      return field;
  }
}

export function writeMoment(moment: Moment): string {
  const fields = fieldsOf(moment);
  // Joining gives one flat string, which a dictionary can hash and keep as it is.
  return [...Array.from(LAYOUTS[moment.type], (field) => writeField(field, fields)), writeZone(moment.zone)].join("");
}
