import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CREATURE_KINDS, CREATURES } from "../../../shared/content/creatures.ts";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import { Portrait } from "../../ui/components/portrait.tsx";

export function SpawnPanel({ workshop }: { workshop: Workshop }): VNode {
  const [message, setMessage] = useState("Turrets are free: build them from the bar below.");
  return (
    <>
      <fieldset class="labelled">
        <legend class="eyebrow">Summon</legend>
        <div class="button-grid" data-wide={true}>
          {CREATURE_KINDS.map((kind) => {
            const { name, health, armour } = CREATURES[kind];
            const summary = `${name} summoned: ${health} health${armour > 0 ? `, ${armour} armour` : ""}.`;
            return (
              <button
                key={kind}
                type="button"
                class="button"
                onClick={() => setMessage(workshop.summon(kind) ?? summary)}
              >
                <Portrait of={creaturePortrait(kind)} />
                {name}
              </button>
            );
          })}
        </div>
      </fieldset>
      <p class="hint description" role="status">
        {message}
      </p>
      <button
        type="button"
        class="button small"
        onClick={() => {
          workshop.clear();
          setMessage("Cleared.");
        }}
      >
        Clear creatures and turrets
      </button>
    </>
  );
}
