// Every client message is validated with one of these schemas before use. Unknown fields are dropped.

import { z } from "zod";
import { DIFFICULTIES } from "../../shared/content/bots.ts";
import { TEAMS } from "../../shared/content/sides.ts";
import { TURRET_KINDS } from "../../shared/content/turrets.ts";
import { type Command, MAX_COMMAND_ARGS } from "../../shared/match/match.ts";
import { MAX_SEATS, MODE_COMMANDS, MODE_IDS } from "../../shared/modes/registry.ts";
import { MAX_RAW_TEXT } from "../../shared/protocol/lobby/chat.ts";
import type { CreateOptions, JoinOptions } from "../../shared/protocol/lobby/messages.ts";
import { REPORT_REASONS } from "../../shared/protocol/lobby/reports.ts";
import type { LobbyRequest } from "../../shared/protocol/lobby/requests.ts";
import { SECRET_PATTERN } from "../../shared/protocol/results/secret.ts";

const text = z.string().max(MAX_RAW_TEXT);
const token = z.string().regex(/^[\w-]{1,64}$/);
const count = z.int().min(0);
const coordinate = z.number().min(-1e6).max(1e6);
const access = z.enum(["public", "private"]);
const settings = z
  .object({
    mode: z.enum(MODE_IDS),
    map: text,
    teams: z.boolean(),
    fillTo: count.max(MAX_SEATS),
    difficulty: z.enum(DIFFICULTIES),
    lethalBats: z.boolean(),
  })
  .partial();
const secret = z.string().regex(SECRET_PATTERN);
const joinFields = { secret, name: text, version: token, visitor: token, spectate: z.boolean(), listed: z.boolean() };

export const JOIN_OPTIONS: z.ZodType<JoinOptions> = z.object(joinFields).partial();
export const CREATE_OPTIONS: z.ZodType<CreateOptions> = z
  .object({ ...joinFields, access, settings, start: z.boolean() })
  .partial();
export const RECONNECT_OPTIONS = z.object({ reconnectionToken: token });

export const LOBBY_REQUEST: z.ZodType<LobbyRequest> = z.discriminatedUnion("type", [
  z.object({ type: z.literal("chat"), text, team: z.boolean().optional() }),
  z.object({ type: z.literal("team-ping"), x: coordinate, y: coordinate }),
  z.object({ type: z.literal("ready"), ready: z.boolean() }),
  z.object({ type: z.literal("team"), team: z.literal(TEAMS) }),
  z.object({ type: z.literal("spectate"), spectator: z.boolean() }),
  z.object({ type: z.literal("pause"), paused: z.boolean() }),
  z.object({ type: z.literal("configure"), settings }),
  z.object({ type: z.literal("access"), access }),
  z.object({ type: z.literal(["start", "gather", "shuffle"]) }),
  z.object({ type: z.literal(["kick", "start-vote"]), member: token }),
  z.object({ type: z.literal("lock"), locked: z.boolean() }),
  z.object({ type: z.literal("vote"), yes: z.boolean() }),
  z.object({ type: z.literal("report"), member: token, reason: z.enum(REPORT_REASONS) }),
]);

export const COMMAND: z.ZodType<Command> = z.discriminatedUnion("type", [
  z.object({
    type: z.literal("build"),
    kind: z.enum(TURRET_KINDS),
    x: coordinate,
    y: coordinate,
  }),
  z.object({ type: z.literal(["upgrade", "sell"]), turret: count }),
  z.object({ type: z.literal("choose"), index: count }),
  z.object({ type: z.literal("reroll") }),
  z.object({
    type: z.literal("mode"),
    name: z.enum([...MODE_COMMANDS.keys()]),
    args: z.array(count).max(MAX_COMMAND_ARGS).optional(),
  }),
]);
