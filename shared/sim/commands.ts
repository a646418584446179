import type { TurretKind } from "../content/turrets.ts";
import { chooseOffer, rerollOffer } from "./ships/part-offers.ts";
import { buildTurret, sellTurret, upgradeTurret } from "./turrets/build-upgrade-sell.ts";
import type { Ship } from "./world/actors.ts";
import type { Refusal } from "./world/refusal.ts";
import type { World } from "./world/world.ts";

/** The commands that a player can give in any mode. Movement and firing are inputs, not commands. */
export type ShipCommand =
  | { type: "build"; kind: TurretKind; x: number; y: number }
  | { type: "upgrade"; turret: number }
  | { type: "sell"; turret: number }
  | { type: "choose"; index: number }
  | { type: "reroll" };

export function runShipCommand(world: World, ship: Ship, command: ShipCommand): Refusal {
  switch (command.type) {
    case "build":
      return buildTurret(world, ship, command.kind, command);
    case "upgrade":
      return upgradeTurret(world, ship, command.turret);
    case "sell":
      return sellTurret(world, ship, command.turret);
    case "choose":
      return chooseOffer(world, ship, command.index);
    case "reroll":
      return rerollOffer(world, ship);
  }
}
