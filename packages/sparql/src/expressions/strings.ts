import { xpath } from "@tyto/datatypes";
import {
  atomicOf,
  type Builtin,
  type Outcome,
  simpleTextOf,
  type Text,
  textOf,
  textValue,
  truthValue,
  type Value,
} from "./values.ts";

function ofText(compute: (subject: Text, ...rest: Value[]) => Outcome): Builtin {
  return (first, ...rest) => {
    const subject = textOf(first);
    return subject && compute(subject, ...rest);
  };
}

/** The second text has no language, or that of the first. */
function ofTwoTexts(compute: (subject: Text, part: string) => Outcome): Builtin {
  return (a, b) => {
    const [subject, part] = [textOf(a), textOf(b)];
    if (!subject || !part || (part.language && part.language !== subject.language)) return undefined;
    return compute(subject, part.text);
  };
}

/** The further arguments are strings without a language. */
function withPattern(compute: (subject: Text, ...rest: string[]) => Outcome): Builtin {
  return ofText((subject, ...rest) => {
    const texts = rest.map(simpleTextOf);
    return texts.every((text) => text !== undefined) ? compute(subject, ...texts) : undefined;
  });
}

/** Where the mark is missing, the result is empty and has no language. */
function around(cut: (text: string, mark: string) => string): Builtin {
  return ofTwoTexts(({ text, language }, mark) => textValue(cut(text, mark), text.includes(mark) ? language : ""));
}

function numberOf(value: Value): number | undefined {
  const atomic = atomicOf(value);
  return atomic && xpath.isNumeric(atomic) ? xpath.toNumber(atomic) : undefined;
}

export const STRING_FUNCTIONS: Readonly<Record<string, Builtin>> = {
  strlen: ofText(({ text }) => xpath.integer(xpath.stringLength(text))),
  substr: ofText(({ text, language }, ...rest) => {
    const numbers = rest.map(numberOf);
    if (!numbers.every((number) => number !== undefined)) return undefined;
    return textValue(xpath.substring(text, numbers[0], numbers[1]), language);
  }),
  ucase: ofText(({ text, language }) => textValue(xpath.upperCase(text), language)),
  lcase: ofText(({ text, language }) => textValue(xpath.lowerCase(text), language)),
  strstarts: ofTwoTexts(({ text }, part) => xpath.boolean(text.startsWith(part))),
  strends: ofTwoTexts(({ text }, part) => xpath.boolean(text.endsWith(part))),
  contains: ofTwoTexts(({ text }, part) => xpath.boolean(text.includes(part))),
  strbefore: around(xpath.substringBefore),
  strafter: around(xpath.substringAfter),
  encode_for_uri: ofText(({ text }) => textValue(xpath.encodeForUri(text))),
  concat(...operands) {
    const parts = operands.map(textOf);
    if (!parts.every((part) => part !== undefined)) return undefined;
    const isOneLanguage = parts.every(({ language }) => language === parts[0].language);
    return textValue(parts.map(({ text }) => text).join(""), isOneLanguage ? parts[0]?.language : "");
  },
  /** Basic filtering, by RFC 4647. */
  langmatches(a, b) {
    const [tag, range] = [a, b].map((value) => simpleTextOf(value)?.toLowerCase());
    if (tag === undefined || range === undefined) return undefined;
    return xpath.boolean(range === "*" ? tag !== "" : tag === range || tag.startsWith(`${range}-`));
  },
  regex: withPattern(({ text }, pattern, flags) => truthValue(xpath.matches(text, pattern, flags))),
  replace: withPattern(({ text, language }, pattern, replacement, flags) => {
    const replaced = xpath.replace(text, pattern, replacement, flags);
    return replaced === undefined ? undefined : textValue(replaced, language);
  }),
};
