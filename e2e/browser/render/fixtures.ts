// Entity and event fixtures for the render tests. The map is 1600 × 900, and the camera stays on its centre.

import { CREATURES } from "../../../shared/content/creatures.ts";
import { STARTING_WEAPON } from "../../../shared/content/parts.ts";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";

export const CENTRE = { x: 800, y: 450 };

export const EMPTY_MAP: ArenaMap = {
  ...{ id: "empty", name: "Empty", width: 1600, height: 900, palette: "ember", modes: ["brawl"], core: null },
  ...{ walls: [], spawns: [], pads: [], roosts: [], sentries: [], paths: [] },
};

export const ship = (changes = {}) => ({
  ...{ id: 1, ...CENTRE, aim: 0, health: 100, alive: true, spawnedAt: -1000, name: "Flint", bot: false, side: 3 },
  ...{ boosting: false, slowed: false, shielded: false, weapon: STARTING_WEAPON },
  ...changes,
});

export const creature = (kind, changes = {}) => ({
  ...{ id: 2, ...CENTRE, kind, facing: 0, activity: "idle", side: 0, attack: null, slowed: false },
  ...{ health: CREATURES[kind].health, maxHealth: CREATURES[kind].health },
  ...changes,
});

export const turret = (kind, changes = {}) => ({
  ...{ id: 3, ...CENTRE, kind, level: 1, aim: 0, health: 90, maxHealth: 90, side: 3, owner: 1 },
  ...changes,
});

export const shot = (changes = {}) => ({
  ...{ id: 4, ...CENTRE, kind: "bolt", angle: 0, side: 4, by: 0, parts: [], scale: 1 },
  ...changes,
});

export const ray = (kind, changes = {}) => ({
  ...{ kind, by: 1, muzzle: 0, side: 4, parts: [], growth: 1, hit: { target: 0, normal: Math.PI } },
  points: [
    { x: 600, y: 450 },
    { x: 1000, y: 450 },
  ],
  ...changes,
});

export const event = (type, changes = {}) => ({ type, ...CENTRE, tick: 0, side: 4, ...changes });
