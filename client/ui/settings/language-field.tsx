import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { LANGUAGE_TAGS, LANGUAGES } from "../../i18n/languages.ts";
import { t, translation } from "../../i18n/t.ts";
import { addressLanguage } from "../../routing/route.ts";
import { chooseLanguage } from "../../settings/language-choice.ts";
import type { SettingsStore } from "../../settings/settings.ts";
import { useStore } from "../hooks/use-store.ts";

export function LanguageField({ settings }: { settings: SettingsStore }): VNode {
  const stored = useStore(settings).language;
  const shown = useStore(translation).language;
  const value = useStore(addressLanguage) ? shown : (LANGUAGE_TAGS.find((tag) => tag === stored) ?? "");
  const [failed, setFailed] = useState(false);
  return (
    <div class="labelled">
      <label class="eyebrow" for="language">
        {t("settings.language")}
      </label>
      <select
        id="language"
        class="field"
        value={value}
        onChange={async ({ currentTarget }) => setFailed(!(await chooseLanguage(settings, currentTarget.value)))}
      >
        <option value="">{t("settings.language.browser")}</option>
        {LANGUAGE_TAGS.map((tag) => (
          <option key={tag} value={tag} lang={tag}>
            {LANGUAGES[tag]}
          </option>
        ))}
      </select>
      {failed && (
        <p class="hint warning" role="alert">
          {t("settings.language.failed")}
        </p>
      )}
    </div>
  );
}
