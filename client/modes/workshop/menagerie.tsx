import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CREATURE_KINDS, CREATURES } from "../../../shared/content/creatures.ts";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import { creaturePortrait } from "../../art/portraits.ts";

export function Menagerie({ workshop }: { workshop: Workshop }): VNode {
  const [news, setNews] = useState("Turrets are free: build them from the bar below.");
  return (
    <>
      <fieldset class="labelled">
        <legend class="eyebrow">Summon</legend>
        <div class="shelf" data-wide={true}>
          {CREATURE_KINDS.map((kind) => {
            const { name, health, armour } = CREATURES[kind];
            const facts = `${name} summoned: ${health} health${armour > 0 ? `, ${armour} armour` : ""}.`;
            return (
              <button key={kind} type="button" class="button" onClick={() => setNews(workshop.summon(kind) ?? facts)}>
                <img src={creaturePortrait(kind)} alt="" />
                {name}
              </button>
            );
          })}
        </div>
      </fieldset>
      <p class="hint blurb" role="status">
        {news}
      </p>
      <button
        type="button"
        class="button small"
        onClick={() => {
          workshop.clear();
          setNews("Cleared.");
        }}
      >
        Clear creatures and turrets
      </button>
    </>
  );
}
