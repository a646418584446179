import { useEffect } from "preact/hooks";
import { pointAlong, type Vec } from "../../../shared/core/vector.ts";
import type { TeamPing } from "../../../shared/protocol/lobby/chat.ts";
import { teamOf } from "../../../shared/protocol/lobby/lobby.ts";
import { usePress } from "../../ui/hooks/use-press.ts";
import type { RoomContext } from "../lobby/room-context.ts";

/** How far ahead of the ship a gamepad marks, having no pointer. */
const GAMEPAD_REACH = 320;

/** The team's pings that are showing, and a function that adds one, which a player with no team lacks. */
export function useTeamPings({ game, room, muted, request }: RoomContext): {
  pings: readonly TeamPing[];
  mark: ((spot: Vec) => void) | undefined;
} {
  const pings = room.pings.filter(({ person }) => !muted.includes(person));
  const mark = teamOf(room.lobby, room.me) ? ({ x, y }: Vec) => void request({ type: "team-ping", x, y }) : undefined;

  const latest = room.pings.at(-1);
  useEffect(() => {
    if (latest && pings.includes(latest)) game.sound.cue("team-ping");
  }, [latest]);

  usePress(game, ({ action }) => {
    const me = game.view?.me;
    if (action !== "teamPing" || !mark || !me) return false;
    const { device, pointer } = game.controls;
    mark(device.value === "keyboard" && pointer ? game.arena.toWorld(pointer) : pointAlong(me, me.aim, GAMEPAD_REACH));
    return true;
  });
  return { pings, mark };
}
