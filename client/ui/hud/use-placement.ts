import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TurretKind } from "../../../shared/content/turrets.ts";
import { pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { placementRefusal } from "../../../shared/sim/turrets/placement.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import type { GameClient } from "../../game/game-client.ts";
import { CANCEL_CODES } from "../../input/bindings.ts";
import { TOUCH_TAP } from "../../input/controls.ts";
import type { View } from "../../match/view.ts";
import { useFrame } from "../hooks/use-frame.ts";
import { usePress } from "../hooks/use-press.ts";
import type { SendCommand } from "./use-notice.ts";

/** Without a pointer, the turret is placed this far ahead of the ship. */
const AHEAD_PX = 120;

export interface Placement {
  /** The kind of turret being placed, or null. */
  kind: TurretKind | null;
  /** Why it cannot be built at the current position. */
  refusal: Refusal;
  pick(kind: TurretKind | null): void;
  build(): void;
}

function refusalIn(view: View, me: ShipState, kind: TurretKind, spot: Vec): Refusal {
  return placementRefusal({ ...view, buildRules: modeOf(view.status).buildRules }, me, kind, spot);
}

/** Shows a placement preview of a turret until it is built or cancelled. */
export function usePlacement(game: GameClient, send: SendCommand): Placement {
  const { controls, arena } = game;
  const [kind, setKind] = useState<TurretKind | null>(null);
  const [refusal, setRefusal] = useState<Refusal>(null);
  const tapped = useRef<Vec | null>(null);

  function spotFor(me: ShipState): Vec {
    if (controls.aimStick.pointerId !== null && controls.aimStick.dragged) tapped.current = null;
    if (controls.device.value === "keyboard" && controls.pointer) return arena.toWorld(controls.pointer);
    return tapped.current ?? pointAlong(me, me.aim, AHEAD_PX);
  }

  function build(): void {
    const { view } = game;
    if (!kind || !view?.me) return;
    const { x, y } = spotFor(view.me);
    if (refusalIn(view, view.me, kind, { x, y })) {
      game.sound.cue("refuse");
      return;
    }
    // End placement now, so that a double click builds one turret. Placement resumes if the server refuses.
    setKind(null);
    void send({ type: "build", kind, x, y }).then((built) => built || setKind((current) => current ?? kind));
  }

  useLayoutEffect(() => {
    if (!kind) return;
    controls.suppressFire = true;
    return () => {
      controls.suppressFire = false;
      tapped.current = null;
      arena.setPlacement(null);
    };
  }, [kind]);

  useFrame(game, (view) => {
    if (!kind) return;
    if (!view.me?.alive) {
      setKind(null);
      return;
    }
    const { x, y } = spotFor(view.me);
    const why = refusalIn(view, view.me, kind, { x, y });
    arena.setPlacement({ kind, x, y, valid: why === null });
    setRefusal(why);
  });

  usePress(game, ({ code, action }) => {
    if (!kind) return false;
    if (CANCEL_CODES.includes(code)) setKind(null);
    else if (code === TOUCH_TAP && controls.pointer) tapped.current = arena.toWorld(controls.pointer);
    else if (action === "fire") build();
    else return false;
    return true;
  });

  return { kind, refusal, pick: setKind, build };
}
