import { type Language, nearestLanguage, regionalLocale } from "./languages.ts";
import { type Catalog, translation } from "./t.ts";

/** English is part of the code, because every other language falls back to it. */
const CATALOG_URLS = import.meta.glob<string>(["./catalogs/*.json", "!./catalogs/en.json"], {
  query: "?url",
  import: "default",
  eager: true,
});
const TIMEOUT_MS = 15_000;

async function fetchCatalog(language: Language): Promise<Catalog> {
  if (language === translation.value.language) return translation.value.catalog;
  const url = CATALOG_URLS[`./catalogs/${language}.json`];
  if (!url) return {};
  const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
  if (!response.ok) throw new Error(`${url} answered ${response.status}.`);
  return response.json();
}

let latestRequest = 0;

/**
 * Shows the page in the language nearest to `chosen`, or else to the browser's list. Resolves to false if the catalog
 * could not be downloaded, and then the page stays as it is.
 */
export async function loadLanguage(chosen: readonly string[]): Promise<boolean> {
  const request = ++latestRequest;
  const wanted = [...chosen, ...navigator.languages];
  const language = nearestLanguage(wanted);
  const catalog = await fetchCatalog(language).catch(() => null);
  if (catalog && request === latestRequest) {
    document.documentElement.lang = language;
    translation.set({ language, locale: regionalLocale(language, wanted), catalog });
  }
  return catalog !== null;
}
