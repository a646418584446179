import { IntlMessageFormat } from "intl-messageformat";
import type { ComponentChild, ComponentChildren } from "preact";
import { Store } from "../store/store.ts";
import english from "./catalogs/en.json" with { type: "json" };
import type { Language } from "./languages.ts";

export type MessageKey = keyof typeof english;
export type Catalog = Readonly<Record<string, string | undefined>>;
export type Values = Readonly<Record<string, string | number>>;
type RichValues = Readonly<Record<string, ComponentChild | ((children: ComponentChildren) => ComponentChild)>>;

export interface Translation {
  language: Language;
  /** For numbers, dates, lists and plurals. */
  locale: string;
  /** The lines that take the place of the English ones. */
  catalog: Catalog;
}

/** What the page is shown in. The app renders again when it changes. */
export const translation = new Store<Translation>({ language: "en", locale: "en", catalog: {} });

const parsed = new Map<string, IntlMessageFormat>();
translation.subscribe(() => parsed.clear());

function formatLine(line: string, locale: string, values?: RichValues): ComponentChildren {
  let format = parsed.get(line);
  if (!format) {
    format = new IntlMessageFormat(line, locale);
    parsed.set(line, format);
  }
  return format.format<ComponentChild>(values as Record<string, ComponentChild>);
}

/** A line whose values are elements, or functions that draw its tags: `{ b: (text) => <b>{text}</b> }`. */
export function rich(key: MessageKey, values?: RichValues): ComponentChildren {
  const { catalog, locale } = translation.value;
  const line = catalog[key];
  try {
    if (line) return formatLine(line, locale, values);
  } catch (error) {
    console.warn(`The translation of ${key} is faulty, so it is shown in English.`, error);
  }
  return formatLine(english[key], locale.startsWith("en") ? locale : "en", values);
}

/** A line in the player's language, or in English where the catalog lacks it. Call it while rendering. */
export function t(key: MessageKey, values?: Values): string {
  return rich(key, values) as string;
}

export function isMessageKey(key: string): key is MessageKey {
  return Object.hasOwn(english, key);
}
