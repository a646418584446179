import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Live, LiveRoom } from "../../shared/protocol/admin/api.ts";
import { MAX_LIVE_ROOMS } from "../../shared/protocol/admin/limits.ts";
import { MAX_CHAT_LENGTH } from "../../shared/protocol/lobby/chat.ts";
import { modeTitle } from "../ui/components/labels.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { TextBox } from "../ui/components/text-box.tsx";
import { PersonButtons, WatchLink } from "./action-buttons.tsx";
import { act } from "./admin-api.ts";
import { Chart } from "./chart.tsx";
import { Field, Form, Problem } from "./controls.tsx";
import { usePolled } from "./use-polled.ts";

function Announce(): VNode {
  const [text, setText] = useState("");
  const send = (): Promise<void> => act("Announced.", "POST", "announcements", { text }).then(() => setText(""));
  return (
    <section class="panel one-line-form">
      <Form submit="Announce" onSubmit={send}>
        <Field label="Announcement to every room">
          <TextBox value={text} limit={MAX_CHAT_LENGTH} onText={setText} />
        </Field>
      </Form>
    </section>
  );
}

function RoomCard({ room: { listing, process, members } }: { room: LiveRoom }): VNode {
  return (
    <article class="stack card" aria-label={`Room ${listing.code}`}>
      <div class="row">
        <h3 class="code">{listing.code}</h3>
        <span class="grow">
          {modeTitle(listing)} · {listing.mapName} <span class="tag">{listing.access}</span>{" "}
          <span class="tag">{listing.phase}</span> {process && <span class="tag">{process}</span>}
        </span>
        <WatchLink room={listing.code} />
      </div>
      <ul>
        {members.map((member) => (
          <li key={member.memberId} class="row listing">
            <div class="grow">
              <b>
                <PlayerName of={member.name} />
              </b>{" "}
              {member.spectator && <span class="tag">Watching</span>}{" "}
              {!member.connected && <span class="tag">Reconnecting</span>}{" "}
              {member.muted && <span class="tag gold">Muted</span>}
              <div class="hint">
                {member.address} · {member.profileId ? `profile ${member.profileId.slice(0, 8)}` : "guest"}
              </div>
            </div>
            <PersonButtons person={member} room={listing.code} />
          </li>
        ))}
      </ul>
    </article>
  );
}

export function LiveView(): VNode {
  const [find, setFind] = useState("");
  const { data, problem } = usePolled<Live>("live", { find });
  const history = data?.history ?? [];
  // By code, so that a room doesn't move under the pointer when someone joins it.
  const rooms = data?.rooms.toSorted((a, b) => a.listing.code.localeCompare(b.listing.code));
  return (
    <>
      <Problem
        text={problem || (data?.isPartial ? "Part of the cluster is not answering, so some rooms are missing." : "")}
      />
      <div class="charts">
        <Chart title="Players" unit="" history={history} field="players" />
        <Chart title="Tick time" unit=" ms" history={history} field="tickMs" />
        <Chart title="Traffic" unit=" kB/s" history={history} field="kBps" />
      </div>
      <Announce />
      <section class="panel stack">
        <div class="row spread">
          <h2>Rooms</h2>
          {data && (
            <span class="hint">
              Rooms: {data.roomCount} · People: {data.playerCount}
            </span>
          )}
        </div>
        <Field label="Find a room, name or address">
          <TextBox value={find} limit={64} onText={setFind} />
        </Field>
        {rooms?.length === 0 && <p class="empty">{find ? "No room matches that." : "No room is open."}</p>}
        {rooms?.length === MAX_LIVE_ROOMS && (
          <p class="hint">These are the {MAX_LIVE_ROOMS} fullest. Search to find another.</p>
        )}
        {rooms?.map((room) => (
          <RoomCard key={room.listing.code} room={room} />
        ))}
      </section>
    </>
  );
}
