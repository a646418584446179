// The `Lobby` of shared/protocol/lobby/lobby.ts, as a Schema that Colyseus synchronizes to every client.

import { type SchemaType, schema, t } from "@colyseus/schema";
import type { Difficulty } from "../../shared/content/bots.ts";
import type { Team } from "../../shared/content/sides.ts";
import type { Access, IdleOutcome, Phase, SavedMatch } from "../../shared/protocol/lobby/lobby.ts";

export const MemberState = schema(
  {
    id: t.string(),
    name: t.string(),
    ship: t.uint32().default(0),
    connected: t.boolean().default(true),
    spectator: t.boolean(),
    team: t.uint8<Team>(),
    ready: t.boolean().default(false),
    person: t.string().default(""),
    idle: t.boolean().default(false),
    idleOutcome: t.string<IdleOutcome>().default("none"),
    idleIn: t.uint32().default(0),
    /** The key of their browser tab. It stays on the server. */
    tab: t.string().noSync().default(""),
    /** "" for a guest. It stays on the server. */
    profileId: t.string().noSync().default(""),
    /** The network address that they joined from. It stays on the server. */
    address: t.string().noSync().default(""),
  },
  "Member",
);
export type MemberState = SchemaType<typeof MemberState>;

const SettingsState = schema(
  {
    mode: t.string(),
    map: t.string(),
    teams: t.boolean(),
    fillTo: t.uint8(),
    difficulty: t.string<Difficulty>(),
    lethalBats: t.boolean(),
  },
  "Settings",
);

export const NOT_SAVED: SavedMatch = { status: "none", id: "", canPost: false };

const SavedMatchState = schema(
  {
    status: t.string<SavedMatch["status"]>().default("none"),
    id: t.string().default(""),
    canPost: t.boolean().default(false),
  },
  "SavedMatch",
);

const VoteState = schema(
  {
    secondsLeft: t.uint8().default(0),
    name: t.string().default(""),
    person: t.string().default(""),
    yes: t.uint8().default(0),
    needed: t.uint8().default(0),
    undecided: t.string().default(""),
  },
  "Vote",
);

export const LobbyState = schema(
  {
    code: t.string(),
    access: t.string<Access>(),
    phase: t.string<Phase>().default("gathering"),
    startsIn: t.uint8().default(0),
    autoStartIn: t.uint8().default(0),
    locked: t.boolean().default(false),
    vote: VoteState,
    shortTeam: t.uint8<Team | 0>().default(0),
    host: t.string().default(""),
    settings: SettingsState,
    seats: t.uint8(),
    paused: t.boolean().default(false),
    saved: SavedMatchState,
    members: t.array(MemberState),
  },
  "Lobby",
);
export type LobbyState = SchemaType<typeof LobbyState>;
