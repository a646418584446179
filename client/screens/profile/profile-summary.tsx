import type { VNode } from "preact";
import { PARTS, type PartId } from "../../../shared/content/parts.ts";
import type { Profile } from "../../../shared/protocol/results/api.ts";
import { formatNumber } from "../../i18n/format.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { t } from "../../i18n/t.ts";
import { PartChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";

export function ProfileSummary({ name, totals, favouriteParts }: Profile): VNode {
  const { matches, wins, kills, deaths, seconds } = totals;
  const figures: [MessageKey, number][] = [
    ["profile.matches", matches],
    ["profile.wins", wins],
    ["scores.kills", kills],
    ["scores.deaths", deaths],
    ["profile.minutes", Math.round(seconds / 60)],
  ];
  const parts = favouriteParts.map(({ part }) => part).filter((part): part is PartId => Object.hasOwn(PARTS, part));
  return (
    <section class="panel stack">
      <h2 class="profile-name">
        <PlayerName of={name} />
      </h2>
      <dl class="row spread">
        {figures.map(([label, value]) => (
          <div key={label}>
            <dt class="eyebrow">{t(label)}</dt>
            <dd class="figure">{formatNumber(value)}</dd>
          </div>
        ))}
      </dl>
      {parts.length > 0 && (
        <>
          <h3 class="eyebrow">{t("profile.favourites")}</h3>
          <PartChips parts={parts} />
        </>
      )}
    </section>
  );
}
