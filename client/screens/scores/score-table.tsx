import type { VNode } from "preact";
import { sideStyle } from "../../art/side-styles.ts";
import { modeUi } from "../../modes/registry.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { WeaponChips } from "../../ui/components/part-chip.tsx";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { SideMark } from "../../ui/components/side-mark.tsx";
import type { Standing } from "../../ui/hud/standings.ts";
import type { RoomContext } from "../lobby/room-context.ts";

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
      aria-label={`Report ${member.name}`}
      title="Report"
      onClick={() => context.report(member)}
    >
      <Icon name="flag" />
    </button>
  );
}

/** Each pilot's score, build, and the damage that the build dealt by weapon and by turret. */
export function ScoreTable({ rows, context, me }: ScoreTableProps): VNode {
  const { lobby } = context.room;
  const columns = Object.entries(modeUi(lobby.settings.mode).columns);
  const listed = lobby.settings.teams ? rows.toSorted((a, b) => a.side - b.side) : rows;
  return (
    <table class="scores" aria-label="Scores">
      <thead class="eyebrow">
        <tr>
          <th>Pilot</th>
          {columns.map(([heading, field]) => (
            <th key={heading}>
              {heading}
              {field.endsWith("Damage") && <small> damage</small>}
            </th>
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
                  {row.bot && <span class="tag">Bot</span>}
                  {row.id === me && <span class="tag gold">You</span>}
                  {lobby.members.some(({ ship, connected }) => ship === row.id && !connected) && (
                    <span class="tag">Away</span>
                  )}
                  <ReportButton context={context} ship={row.id} />
                </span>
                <WeaponChips weapon={row.weapon} />
              </div>
            </th>
            {columns.map(([heading, field]) => (
              <td key={heading}>{row[field]}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
