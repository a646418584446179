import { nearMiss } from "../validation/near-miss.ts";

/** Each role, and the other spelling that a layer's name or a class may use for it. */
const ROLES = {
  walls: "wall",
  spawns: "spawn",
  pads: "pad",
  roosts: "roost",
  sentries: "sentry",
  core: "cores",
  paths: "path",
} as const;
export type Role = keyof typeof ROLES;

const SPELLINGS = Object.entries(ROLES).flat();

export function roleNamed(name = ""): Role | undefined {
  const word = name.trim().toLowerCase();
  return (Object.keys(ROLES) as Role[]).find((role) => word === role || word === ROLES[role]);
}

/** The role's name that one of these names nearly is, unless that is the role that the thing has anyway. */
export function suggestRole(names: readonly string[], actual: Role | undefined): string | undefined {
  return names.map((name) => nearMiss(name, SPELLINGS)).find((word) => word && roleNamed(word) !== actual);
}
