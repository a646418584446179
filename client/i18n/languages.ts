/** Each language that has a catalog, by its BCP 47 tag, with its own name for itself. */
export const LANGUAGES = {
  de: "Deutsch",
  en: "English",
  es: "Español",
  fr: "Français",
  "pt-BR": "Português (Brasil)",
  ru: "Русский",
  "zh-Hans": "简体中文",
} as const;

export type Language = keyof typeof LANGUAGES;
export const LANGUAGE_TAGS = Object.keys(LANGUAGES) as Language[];

function parseTag(tag: string): Intl.Locale | null {
  try {
    return new Intl.Locale(tag.replaceAll("_", "-"));
  } catch {
    return null;
  }
}

/** The first of `wanted` that has a catalog in its language: de-AT gets de. Script, then region, picks among several. */
export function nearestLanguage(wanted: readonly string[]): Language {
  const offered = LANGUAGE_TAGS.map((tag) => ({ tag, locale: new Intl.Locale(tag).maximize() }));
  for (const tag of wanted) {
    const locale = parseTag(tag)?.maximize();
    const distance = ({ script, region }: Intl.Locale): number =>
      2 * Number(script !== locale?.script) + Number(region !== locale?.region);
    const [nearest] = offered
      .filter((each) => each.locale.language === locale?.language)
      .sort((a, b) => distance(a.locale) - distance(b.locale));
    if (nearest) return nearest.tag;
  }
  return "en";
}

/** The locale for numbers and dates: the player's own variant of the language, such as en-GB or es-MX, if they name one. */
export function regionalLocale(language: Language, wanted: readonly string[]): string {
  const base = new Intl.Locale(language).language;
  return wanted.map(parseTag).find((locale) => locale?.language === base && locale.region)?.baseName ?? language;
}
