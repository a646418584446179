import type { VNode } from "preact";
import { PARTS, type PartId } from "../../../shared/content/parts.ts";
import type { Profile } from "../../../shared/protocol/results/api.ts";
import { PartChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";

export function ProfileSummary({ name, totals, favouriteParts }: Profile): VNode {
  const { matches, wins, kills, deaths, seconds } = totals;
  const figures = { Matches: matches, Wins: wins, Kills: kills, Deaths: deaths, Minutes: Math.round(seconds / 60) };
  const parts = favouriteParts.map(({ part }) => part).filter((part): part is PartId => Object.hasOwn(PARTS, part));
  return (
    <section class="panel stack">
      <h2 class="profile-name">
        <PlayerName of={name} />
      </h2>
      <dl class="row spread">
        {Object.entries(figures).map(([label, value]) => (
          <div key={label}>
            <dt class="eyebrow">{label}</dt>
            <dd class="figure">{value.toLocaleString()}</dd>
          </div>
        ))}
      </dl>
      {parts.length > 0 && (
        <>
          <h3 class="eyebrow">Favourite parts</h3>
          <PartChips parts={parts} />
        </>
      )}
    </section>
  );
}
