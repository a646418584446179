import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { FAILURES, type FailureReason } from "../../../shared/protocol/lobby/failures.ts";
import type { Phase, RoomListing } from "../../../shared/protocol/lobby/lobby.ts";
import type { GameClient } from "../../game/game-client.ts";
import { goBack } from "../../routing/route.ts";
import { watchRooms } from "../../session/server-api.ts";
import { Icon } from "../../ui/components/icon.tsx";
import { ACCESS_OPTIONS, modeTitle } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { NameField } from "../../ui/settings/name-field.tsx";
import type { JoinRequest } from "./join-request.ts";

type OnJoin = (request: JoinRequest) => void;

const PHASE_LABELS: Record<Phase, string> = {
  gathering: "Gathering",
  countdown: "Starting",
  playing: "In a match",
  results: "Between matches",
};

function RoomRow({ room, onJoin }: { room: RoomListing; onJoin: OnJoin }): VNode {
  const join = (spectate: boolean): void => onJoin({ type: "join", code: room.code, spectate, listed: true });
  const full = room.players >= room.maxPlayers;
  return (
    <li class="row listing">
      <div class="grow">
        <b>
          {modeTitle(room)} · {room.mapName}
        </b>
        <div class="hint">
          {room.hostName ? <PlayerName of={room.hostName} /> : "Open to all"} ·{" "}
          <span class={room.phase === "gathering" ? "tag good" : "tag"}>{PHASE_LABELS[room.phase]}</span>
        </div>
      </div>
      <span>
        <Icon name="people" /> {room.players}/{room.maxPlayers}
        <span class="visually-hidden"> players</span>
      </span>
      <div class="row">
        <button type="button" class="button small" disabled={room.locked} onClick={() => join(true)}>
          Watch
        </button>
        <button type="button" class="button small primary" disabled={full || room.locked} onClick={() => join(false)}>
          {room.locked ? "Locked" : full ? "Full" : "Join"}
        </button>
      </div>
    </li>
  );
}

function RoomList({ onJoin }: { onJoin: OnJoin }): VNode {
  const [rooms, setRooms] = useState<readonly RoomListing[] | FailureReason | "waiting">("waiting");
  useEffect(() => watchRooms(location.href, setRooms), []);
  if (rooms === "waiting") return <p class="empty">Looking for rooms…</p>;
  if (typeof rooms === "string") {
    return (
      <p class="empty warning" role="alert">
        {FAILURES[rooms]}
      </p>
    );
  }
  if (rooms.length === 0) return <p class="empty">The cavern is quiet. Create a lobby and invite someone.</p>;
  return (
    <ul>
      {rooms.map((room) => (
        <RoomRow key={room.code} room={room} onJoin={onJoin} />
      ))}
    </ul>
  );
}

export function LobbyBrowser({ game, onJoin }: { game: GameClient; onJoin: OnJoin }): VNode {
  const [access, setAccess] = useState<"public" | "private">("public");
  const [code, setCode] = useState("");
  return (
    <Screen title="Lobbies" back="Back" onBack={goBack}>
      <div class="columns lobbies">
        <div class="stack">
          <section class="panel stack">
            <h2>Host</h2>
            <NameField settings={game.settings} />
            <RadioGroup label="Who can find it" options={ACCESS_OPTIONS} value={access} onChange={setAccess} />
            <button type="button" class="button primary" onClick={() => onJoin({ type: "create", access })}>
              Create lobby
            </button>
          </section>
          <form
            class="panel stack"
            onSubmit={(event) => {
              event.preventDefault();
              onJoin({ type: "join", code });
            }}
          >
            <label class="eyebrow" for="code">
              Code or invitation link
            </label>
            <div class="row">
              <input
                id="code"
                type="text"
                class="field grow"
                autocomplete="off"
                autocapitalize="characters"
                spellcheck={false}
                maxLength={2000}
                value={code}
                onInput={(event) => setCode(event.currentTarget.value)}
              />
              <button type="submit" class="button">
                Join by code
              </button>
            </div>
          </form>
        </div>
        <section class="panel stack">
          <h2>Open rooms</h2>
          <RoomList onJoin={onJoin} />
        </section>
      </div>
    </Screen>
  );
}
