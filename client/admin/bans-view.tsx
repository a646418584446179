import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Page, Sanction } from "../../shared/protocol/admin/api.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { TextBox } from "../ui/components/text-box.tsx";
import { act } from "./admin-api.ts";
import { Field, Pager, Problem, SmallButton, Time } from "./controls.tsx";
import { confirmAction, openDialog } from "./open-dialog.tsx";
import { SanctionDialog } from "./sanction-dialog.tsx";
import { usePolled } from "./use-polled.ts";

function SanctionRow({ sanction: { id, kind, scope, subject, name, reason, endsAt } }: { sanction: Sanction }): VNode {
  const who = name || subject;
  const lift = (): void =>
    confirmAction(
      "Lift",
      <>
        The {kind} of <PlayerName of={who} /> ends now.
      </>,
      () => act("Lifted.", "DELETE", `sanctions/${id}`),
    );
  return (
    <li class="row listing">
      <div class="grow">
        <span class="tag gold">{kind}</span>{" "}
        <b>
          <PlayerName of={who} />
        </b>{" "}
        · <bdi>{reason}</bdi>
        <div class="hint">
          {{ address: `Address ${subject}`, profileId: `Profile ${subject.slice(0, 8)}`, memberId: "Guest" }[scope]} ·{" "}
          {endsAt === null ? (
            "no end"
          ) : (
            <>
              until <Time at={endsAt} />
            </>
          )}
        </div>
      </div>
      <SmallButton label="Lift" about={`the ${kind} of ${who}`} onClick={lift} />
    </li>
  );
}

export function BansView(): VNode {
  const [query, setQuery] = useState({ find: "", offset: 0 });
  const { data, problem } = usePolled<Page<Sanction>>("sanctions", query);
  return (
    <section class="panel stack">
      <div class="row spread">
        <h2>Bans, mutes and renames</h2>
        <SmallButton label="Ban an address" onClick={() => openDialog.set(<SanctionDialog kind="ban" />)} />
      </div>
      <Field label="Find a name or address">
        <TextBox value={query.find} limit={64} onText={(find) => setQuery({ find, offset: 0 })} />
      </Field>
      <Problem text={problem} />
      {data?.total === 0 && <p class="empty">{query.find ? "Nothing matches that." : "None is in force."}</p>}
      <ul>
        {data?.items.map((sanction) => (
          <SanctionRow key={sanction.id} sanction={sanction} />
        ))}
      </ul>
      <Pager page={data} offset={query.offset} onOffset={(offset) => setQuery({ ...query, offset })} />
    </section>
  );
}
