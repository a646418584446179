import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { MAX_NAME_LENGTH } from "../../shared/core/player-names.ts";
import type { Person, Sanction, SanctionRequest } from "../../shared/protocol/admin/api.ts";
import { MAX_ADDRESS_BAN_DAYS, MAX_REASON_LENGTH } from "../../shared/protocol/admin/limits.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { RadioGroup } from "../ui/components/radio-group.tsx";
import { TextBox } from "../ui/components/text-box.tsx";
import { act } from "./admin-api.ts";
import { Field } from "./controls.tsx";
import { FormDialog } from "./open-dialog.tsx";

const DAY = 24 * 60;
const LONGEST_FOR_ADDRESS = MAX_ADDRESS_BAN_DAYS * DAY;
/** In minutes. */
const LENGTHS = [
  { value: 10, label: "10 minutes" },
  { value: 60, label: "1 hour" },
  { value: DAY, label: "1 day" },
  { value: 7 * DAY, label: "1 week" },
  { value: 30 * DAY, label: "30 days" },
  { value: LONGEST_FOR_ADDRESS, label: `${MAX_ADDRESS_BAN_DAYS} days` },
  { value: null, label: "No end" },
];
const BAN_SCOPES: { value: Sanction["scope"]; label: string }[] = [
  { value: "profileId", label: "Profile" },
  { value: "address", label: "Address" },
];

export const KINDS = {
  ban: {
    label: "Ban",
    done: "Banned.",
    minutes: DAY,
    hint: "They are removed at once, and told the reason and the end.",
  },
  mute: { label: "Mute", done: "Muted.", minutes: 60, hint: "When they write, they are told the reason and the end." },
  rename: {
    label: "Rename",
    done: "Renamed.",
    minutes: null,
    hint: "The name also replaces theirs on the boards, in results and in replays.",
  },
};

/** With no `person`, it bans an address that the operator types. */
export function SanctionDialog({ kind, person }: { kind: Sanction["kind"]; person?: Person }): VNode {
  const { label, done, hint } = KINDS[kind];
  const [scope, setScope] = useState<Sanction["scope"]>(
    person?.profileId ? "profileId" : kind === "ban" ? "address" : "memberId",
  );
  const [address, setAddress] = useState("");
  const [newName, setNewName] = useState("Pilot");
  const [reason, setReason] = useState("");
  const [length, setLength] = useState(KINDS[kind].minutes);
  const minutes = scope === "address" ? (length ?? LONGEST_FOR_ADDRESS) : length;

  function send(): Promise<void> {
    const subject = person ? person[scope] : address;
    const body: SanctionRequest = { kind, scope, subject, name: person?.name ?? "", reason, minutes, newName };
    return act(done, "POST", "sanctions", body);
  }
  return (
    <FormDialog title={person ? label : "Ban an address"} submit={label} onSubmit={send}>
      {person ? (
        <p>
          <b>
            <PlayerName of={person.name} />
          </b>{" "}
          <span class="hint">{person.address}</span>
        </p>
      ) : (
        <Field label="Address">
          <TextBox value={address} limit={64} onText={setAddress} />
        </Field>
      )}
      {kind === "ban" && person?.profileId && person.address && (
        <RadioGroup label="Ban their" options={BAN_SCOPES} value={scope} onChange={setScope} />
      )}
      {scope === "address" && (
        <p class="warning">This bans everyone at the address, which may be a whole school or town.</p>
      )}
      {scope === "memberId" && (
        <p class="warning">A guest has no profile, so this holds only while they are in that room.</p>
      )}
      {kind === "rename" && (
        <Field label="New name">
          <TextBox value={newName} limit={MAX_NAME_LENGTH} onText={setNewName} />
        </Field>
      )}
      <Field label="Reason">
        <TextBox value={reason} limit={MAX_REASON_LENGTH} onText={setReason} />
      </Field>
      <RadioGroup
        label="For how long"
        options={LENGTHS.filter(({ value }) => value !== null || scope !== "address")}
        value={minutes}
        onChange={setLength}
      />
      <p class="hint">{hint}</p>
    </FormDialog>
  );
}
