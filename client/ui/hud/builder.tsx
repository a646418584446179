import type { VNode } from "preact";
import { TURRET_KINDS, TURRETS, type TurretKind } from "../../../shared/content/turrets.ts";
import { turretPortrait } from "../../art/portraits.ts";
import { SLOTS } from "../../input/bindings.ts";
import type { Stage } from "../../stage/stage.ts";
import { useStore } from "../hooks/use-store.ts";
import { usePress, useView } from "../hooks/use-view.ts";
import { Embers, Glyph } from "../kit/glyph.tsx";
import { KeyCap } from "../kit/key-cap.tsx";
import type { Send } from "./notice.tsx";
import { TurretCard } from "./turret-card.tsx";
import { type Placement, usePlacement } from "./use-placement.ts";

function PlacingCard({ stage, kind, placement }: { stage: Stage; kind: TurretKind; placement: Placement }): VNode {
  const device = useStore(stage.controls.device);
  return (
    <div class="plate row turret-card placing">
      <div class="grow">
        <b>{TURRETS[kind].name}</b> <span class="hint">{TURRETS[kind].blurb}</span>
        <div>
          <span role="status" class={placement.refusal ? "warning" : "allowed"}>
            {placement.refusal ??
              (device === "touch" ? (
                "Tap the cavern to move it."
              ) : (
                <>
                  <KeyCap stage={stage} action="fire" /> to build here.
                </>
              ))}
          </span>{" "}
          {device === "touch" && placement.refusal && <span class="hint">Tap another spot.</span>}
          {device !== "touch" && (
            <span class="hint">
              <kbd>{device === "gamepad" ? "B" : "Esc"}</kbd> to cancel
            </span>
          )}
        </div>
      </div>
      {device === "touch" && (
        <button type="button" class="button small" aria-label="Cancel" onClick={() => placement.pick(null)}>
          <Glyph name="close" />
        </button>
      )}
      {device === "touch" && (
        <button
          type="button"
          class="button small primary"
          disabled={placement.refusal !== null}
          onClick={placement.build}
        >
          Build here
        </button>
      )}
    </div>
  );
}

/** The pilot's embers and what they buy. */
export function Builder({ stage, send }: { stage: Stage; send: Send }): VNode | null {
  const purse = useView(stage, ({ me }) => me && { embers: me.embers, offered: me.offer.length });
  const placement = usePlacement(stage, send);
  const { kind, pick } = placement;
  const toggle = (wanted: TurretKind): void => pick(wanted === kind ? null : wanted);

  usePress(stage, ({ action }) => {
    if (!purse || !action) return false;
    const slot = SLOTS.indexOf(action);
    // While parts are on offer, the first slots choose among those.
    const wanted = slot >= purse.offered ? TURRET_KINDS[slot] : undefined;
    if (wanted) toggle(wanted);
    else if (action === "nextTurret") pick(TURRET_KINDS[kind ? TURRET_KINDS.indexOf(kind) + 1 : 0] ?? null);
    else return false;
    return true;
  });

  if (!purse) return null;
  return (
    <>
      {kind ? (
        <PlacingCard stage={stage} kind={kind} placement={placement} />
      ) : (
        <TurretCard stage={stage} send={send} />
      )}
      <section class="plate turret-bar" aria-label="Turrets">
        <span class="purse" key={purse.embers}>
          <Embers count={purse.embers} />
        </span>
        {TURRET_KINDS.map((each, index) => {
          const { name, blurb, cost } = TURRETS[each];
          const slot = index >= purse.offered && SLOTS[index];
          return (
            <button
              key={each}
              type="button"
              class="button"
              title={`${name}: ${blurb}`}
              aria-pressed={each === kind}
              data-affordable={purse.embers >= cost}
              onClick={() => toggle(each)}
            >
              <img src={turretPortrait(each)} alt={`${name} turret`} draggable={false} />
              <span>
                {cost}
                <span class="unseen"> embers</span>
              </span>
              {slot && <KeyCap stage={stage} action={slot} />}
            </button>
          );
        })}
      </section>
    </>
  );
}
