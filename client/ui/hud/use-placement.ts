import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { TurretKind } from "../../../shared/content/turrets.ts";
import { pointAlong, type Vec } from "../../../shared/core/vector.ts";
import { modeOf } from "../../../shared/modes/registry.ts";
import { placementRefusal } from "../../../shared/sim/turrets/placement.ts";
import type { ShipState } from "../../../shared/sim/world/entity-states.ts";
import type { Refusal } from "../../../shared/sim/world/refusal.ts";
import { CANCEL_CODES } from "../../input/bindings.ts";
import { TOUCH_TAP } from "../../input/controls.ts";
import type { View } from "../../match/view.ts";
import type { Stage } from "../../stage/stage.ts";
import { useFrame, usePress } from "../hooks/use-view.ts";
import type { Send } from "./notice.tsx";

/** With no pointer to show the spot, it is this far along the ship's aim. */
const AHEAD_PX = 120;

export interface Placement {
  /** The turret in hand, or null. */
  kind: TurretKind | null;
  /** Why it cannot go where it is now. */
  refusal: Refusal;
  pick(kind: TurretKind | null): void;
  build(): void;
}

function refusalIn(view: View, me: ShipState, kind: TurretKind, spot: Vec): Refusal {
  return placementRefusal({ ...view, buildRules: modeOf(view.status).buildRules }, me, kind, spot);
}

/** Carries a turret's ghost about until it is built or put away. */
export function usePlacement(stage: Stage, send: Send): Placement {
  const { controls, arena } = stage;
  const [kind, setKind] = useState<TurretKind | null>(null);
  const [refusal, setRefusal] = useState<Refusal>(null);
  const tapped = useRef<Vec | null>(null);

  function spotFor(me: ShipState): Vec {
    if (controls.aimStick.touch !== null && controls.aimStick.dragged) tapped.current = null;
    if (controls.device.value === "keyboard" && controls.pointer) return arena.toWorld(controls.pointer);
    return tapped.current ?? pointAlong(me, me.aim, AHEAD_PX);
  }

  function build(): void {
    const { view } = stage;
    if (!kind || !view?.me) return;
    const { x, y } = spotFor(view.me);
    if (refusalIn(view, view.me, kind, { x, y })) {
      stage.sound.cue("refuse");
      return;
    }
    // Put away at once, so that a double click builds one turret. If the server refuses, it is handed back.
    setKind(null);
    void send({ type: "build", kind, x, y }).then((built) => built || setKind((since) => since ?? kind));
  }

  useLayoutEffect(() => {
    if (!kind) return;
    controls.holdFire = true;
    return () => {
      controls.holdFire = false;
      tapped.current = null;
      arena.setPlacement(null);
    };
  }, [kind]);

  useFrame(stage, (view) => {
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

  usePress(stage, ({ code, action }) => {
    if (!kind) return false;
    if (CANCEL_CODES.includes(code)) setKind(null);
    else if (code === TOUCH_TAP && controls.pointer) tapped.current = arena.toWorld(controls.pointer);
    else if (action === "fire") build();
    else return false;
    return true;
  });

  return { kind, refusal, pick: setKind, build };
}
