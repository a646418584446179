import { translation } from "./t.ts";

/** Making a formatter costs far more than using one, and the HUD formats numbers many times a second. */
const numberFormats = new Map<string, Intl.NumberFormat>();

export function formatNumber(value: number, decimals = 0): string {
  const { locale } = translation.value;
  const key = `${locale} ${decimals}`;
  let format = numberFormats.get(key);
  if (!format) {
    format = new Intl.NumberFormat(locale, { minimumFractionDigits: decimals, maximumFractionDigits: decimals });
    numberFormats.set(key, format);
  }
  return format.format(value);
}

export function formatDate(time: string | number): string {
  return new Date(time).toLocaleDateString(translation.value.locale, { dateStyle: "medium" });
}

/** In the device's time zone. */
export function formatDateTime(time: string | number): string {
  return new Date(time).toLocaleString(translation.value.locale, { dateStyle: "medium", timeStyle: "short" });
}

/** A player's text for use in a plain line, so that right-to-left script cannot reorder the words around it. */
export function isolate(text: string): string {
  return `\u2068${text}\u2069`;
}

/** "A, B and C", as the items with the locale's words between them. The items may be elements. */
export function formatList<T>(items: readonly T[]): (T | string)[] {
  const remaining = [...items];
  return new Intl.ListFormat(translation.value.locale)
    .formatToParts(items.map(String))
    .map(({ type, value }) => (type === "element" ? (remaining.shift() as T) : value));
}
