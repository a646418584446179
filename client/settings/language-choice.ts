import { loadLanguage } from "../i18n/load-language.ts";
import { addressLanguage, forgetAddressLanguage } from "../routing/route.ts";
import type { SettingsStore } from "./settings.ts";

/** `?lang=` comes first, then the setting, then the browser's list. */
function applyLanguage(settings: SettingsStore): Promise<boolean> {
  return loadLanguage([addressLanguage.value, settings.value.language].filter((tag) => tag !== ""));
}

/** Resolves once the first catalog has arrived or failed. */
export async function followLanguage(settings: SettingsStore): Promise<void> {
  addressLanguage.subscribe(() => void applyLanguage(settings));
  addEventListener("languagechange", () => void applyLanguage(settings));
  await applyLanguage(settings);
}

/** "" follows the browser. Resolves to whether the catalog could be downloaded. */
export function chooseLanguage(settings: SettingsStore, language: string): Promise<boolean> {
  settings.change({ language });
  forgetAddressLanguage();
  return applyLanguage(settings);
}
