import type { VNode } from "preact";
import { MAX_NAME_LENGTH } from "../../../shared/core/player-names.ts";
import { t } from "../../i18n/t.ts";
import type { SettingsStore } from "../../settings/settings.ts";
import { TextBox } from "../components/text-box.tsx";
import { useStore } from "../hooks/use-store.ts";

export function NameField({ settings }: { settings: SettingsStore }): VNode {
  const { name } = useStore(settings);
  return (
    <div class="labelled">
      <label class="eyebrow" for="name">
        {t("common.name")}
      </label>
      <TextBox id="name" value={name} limit={MAX_NAME_LENGTH} onText={(text) => settings.change({ name: text })} />
    </div>
  );
}
