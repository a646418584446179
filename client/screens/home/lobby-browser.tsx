import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { FailureReason } from "../../../shared/protocol/lobby/failures.ts";
import type { RoomListing } from "../../../shared/protocol/lobby/lobby.ts";
import type { GameClient } from "../../game/game-client.ts";
import { mapTitle } from "../../i18n/content-text.ts";
import { failureText } from "../../i18n/server-text.ts";
import { rich, t } from "../../i18n/t.ts";
import { goBack } from "../../routing/route.ts";
import { watchRooms } from "../../session/server-api.ts";
import { CodeBox } from "../../ui/components/code-box.tsx";
import { Icon } from "../../ui/components/icon.tsx";
import { accessOptions, modeTitle } from "../../ui/components/labels.ts";
import { PlayerName } from "../../ui/components/player-name.tsx";
import { RadioGroup } from "../../ui/components/radio-group.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { hidden } from "../../ui/components/tags.tsx";
import { NameField } from "../../ui/settings/name-field.tsx";
import type { JoinRequest } from "./join-request.ts";

type OnJoin = (request: JoinRequest) => void;

function RoomRow({ room, onJoin }: { room: RoomListing; onJoin: OnJoin }): VNode {
  const join = (spectate: boolean): void => onJoin({ type: "join", code: room.code, spectate, listed: true });
  const full = room.players >= room.maxPlayers;
  return (
    <li class="row listing">
      <div class="grow">
        <b>
          {modeTitle(room)} · {mapTitle(room.mapName)}
        </b>
        <div class="hint">
          {room.hostName ? <PlayerName of={room.hostName} /> : t("lobbies.no-host")} ·{" "}
          <span class={room.phase === "gathering" ? "tag good" : "tag"}>{t(`lobbies.phase.${room.phase}`)}</span>
        </div>
      </div>
      <span>
        <Icon name="people" /> {rich("lobbies.seats", { players: room.players, seats: room.maxPlayers, hidden })}
      </span>
      <div class="row">
        <button type="button" class="button small" disabled={room.locked} onClick={() => join(true)}>
          {t("common.watch")}
        </button>
        <button type="button" class="button small primary" disabled={full || room.locked} onClick={() => join(false)}>
          {room.locked ? t("lobbies.locked") : full ? t("lobbies.full") : t("common.join")}
        </button>
      </div>
    </li>
  );
}

function RoomList({ onJoin }: { onJoin: OnJoin }): VNode {
  const [rooms, setRooms] = useState<readonly RoomListing[] | FailureReason | "waiting">("waiting");
  useEffect(() => watchRooms(location.href, setRooms), []);
  if (rooms === "waiting") return <p class="empty">{t("lobbies.looking")}</p>;
  if (typeof rooms === "string") {
    return (
      <p class="empty warning" role="alert">
        {failureText({ reason: rooms })}
      </p>
    );
  }
  if (rooms.length === 0) return <p class="empty">{t("lobbies.empty")}</p>;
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
    <Screen title={t("lobbies.title")} back={t("common.back")} onBack={goBack}>
      <div class="columns lobbies">
        <div class="stack">
          <section class="panel stack">
            <h2>{t("lobbies.host")}</h2>
            <NameField settings={game.settings} />
            <RadioGroup label={t("setup.access")} options={accessOptions()} value={access} onChange={setAccess} />
            <button type="button" class="button primary" onClick={() => onJoin({ type: "create", access })}>
              {t("lobbies.create")}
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
              {t("lobbies.code")}
            </label>
            <div class="row">
              <CodeBox id="code" class="field grow" value={code} onText={setCode} />
              <button type="submit" class="button">
                {t("lobbies.join-by-code")}
              </button>
            </div>
          </form>
        </div>
        <section class="panel stack">
          <h2>{t("lobbies.open")}</h2>
          <RoomList onJoin={onJoin} />
        </section>
      </div>
    </Screen>
  );
}
