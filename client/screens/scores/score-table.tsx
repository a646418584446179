import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { sideStyle } from "../../art/side-styles.ts";
import { formatNumber } from "../../i18n/format.ts";
import { rich, t } from "../../i18n/t.ts";
import { modeUi } from "../../modes/registry.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { WeaponChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { SideMark } from "../../ui/components/side-mark.tsx";
import type { Standing } from "../../ui/hud/standings.ts";
import type { RoomContext } from "../lobby/room-context.ts";

/** A longer table shows only its leaders and the player, until they ask for the rest. */
const MAX_ROWS = 16;
const LEADERS = 8;

interface ScoreTableProps {
  rows: readonly Standing[];
  context: RoomContext;
  /** The player's own ship, or 0. */
  me: number;
}

function ReportButton({ context, ship }: { context: RoomContext; ship: number }): VNode | null {
  const { lobby, me } = context.room;
  const member = lobby.members.find((each) => each.ship === ship && each.person !== me.person);
  if (!member) return null;
  return (
    <button
      type="button"
      class="button small report"
      aria-label={t("member.report.named", { name: member.name })}
      title={t("member.report")}
      onClick={() => context.report(member)}
    >
      <Icon name="flag" />
    </button>
  );
}

/** Each pilot's score, build, and the damage that the build dealt by weapon and by turret. */
export function ScoreTable({ rows, context, me }: ScoreTableProps): VNode {
  const { lobby } = context.room;
  const { columns } = modeUi(lobby.settings.mode);
  const [showsAll, setShowsAll] = useState(false);
  const shown =
    showsAll || rows.length <= MAX_ROWS ? rows : rows.filter(({ id }, index) => index < LEADERS || id === me);
  const listed = lobby.settings.teams ? shown.toSorted((a, b) => a.side - b.side) : shown;
  return (
    <table class="scores" aria-label={t("scores.title")}>
      <thead class="eyebrow">
        <tr>
          <th>{t("scores.pilot")}</th>
          {columns.map((field) => (
            <th key={field}>{rich(`scores.${field}`, { small: (text) => <small>{text}</small> })}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {listed.map((row) => (
          <tr key={row.id} aria-current={row.id === me}>
            <th scope="row">
              <div>
                <span class="pilot">
                  <span class="rank">{row.rank}</span>
                  <SideMark side={row.side} />
                  <PlayerName of={row.name} colour={sideStyle(row.side).colour} />
                  {row.bot && <span class="tag">{t("common.bot")}</span>}
                  {row.id === me && <span class="tag gold">{t("common.you")}</span>}
                  {lobby.members.some(({ ship, connected }) => ship === row.id && !connected) && (
                    <span class="tag">{t("member.away")}</span>
                  )}
                  <ReportButton context={context} ship={row.id} />
                </span>
                <WeaponChips weapon={row.weapon} />
              </div>
            </th>
            {columns.map((field) => (
              <td key={field}>{formatNumber(row[field])}</td>
            ))}
          </tr>
        ))}
      </tbody>
      {shown.length < rows.length && (
        <tfoot>
          <tr>
            <td colSpan={columns.length + 1}>
              <button type="button" class="button small" onClick={() => setShowsAll(true)}>
                {t("scores.more", { count: rows.length - shown.length })}
              </button>
            </td>
          </tr>
        </tfoot>
      )}
    </table>
  );
}
