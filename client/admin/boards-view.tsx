import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { StoredProfile } from "../../shared/protocol/admin/api.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { TextBox } from "../ui/components/text-box.tsx";
import { PersonButtons, ReplayButtons } from "./action-buttons.tsx";
import { act } from "./admin-api.ts";
import { Field, Problem, SmallButton } from "./controls.tsx";
import { confirmAction } from "./open-dialog.tsx";
import { usePolled } from "./use-polled.ts";

function Profiles(): VNode {
  const [find, setFind] = useState("");
  const { data, problem } = usePolled<StoredProfile[]>("profiles", { find }, "once");
  return (
    <section class="panel stack">
      <h2>Profiles</h2>
      <Field label="Find a name">
        <TextBox value={find} limit={64} onText={setFind} />
      </Field>
      <Problem text={problem} />
      {data?.length === 0 && (
        <p class="empty">{find ? "No profile has that name." : "Nobody has finished a match yet."}</p>
      )}
      <ul>
        {data?.map(({ id, name, matches }) => (
          <li key={id} class="row listing">
            <div class="grow">
              <b>
                <PlayerName of={name} />
              </b>
              <div class="hint">
                Profile {id.slice(0, 8)} · Matches: {matches}
              </div>
            </div>
            <PersonButtons person={{ name, profileId: id, address: "", memberId: "" }} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function OneMatch(): VNode {
  const [text, setText] = useState("");
  const matchId = /(?:^|[?&]replay=)([\w-]{1,64})(?:$|[&#])/.exec(text.trim())?.[1];
  const strike = (): void =>
    confirmAction(
      "Strike from the boards",
      "The match is taken off the record boards and out of the public list. This cannot be undone.",
      () => act("Struck from the boards.", "POST", `matches/${matchId}/strike`),
    );
  return (
    <section class="panel stack">
      <h2>A match</h2>
      <Field label="Replay link or match id">
        <TextBox value={text} limit={2000} onText={setText} />
      </Field>
      {text.trim() && !matchId && <p class="hint">That is not a replay's link or a match's id.</p>}
      {matchId && (
        <div class="row">
          <ReplayButtons matchId={matchId} />
          <SmallButton label="Strike from the boards" onClick={strike} />
        </div>
      )}
    </section>
  );
}

export function BoardsView(): VNode {
  return (
    <>
      <OneMatch />
      <Profiles />
    </>
  );
}
