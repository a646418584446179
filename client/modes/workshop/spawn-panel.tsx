import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { CREATURE_KINDS, CREATURES, type CreatureKind } from "../../../shared/content/creatures.ts";
import type { Workshop } from "../../../shared/modes/workshop/workshop.ts";
import { creaturePortrait } from "../../art/portraits.ts";
import { creatureName } from "../../i18n/content-text.ts";
import { refusalText } from "../../i18n/server-text.ts";
import { t } from "../../i18n/t.ts";
import { Portrait } from "../../ui/components/portrait.tsx";

export function SpawnPanel({ workshop }: { workshop: Workshop }): VNode {
  // A function, so that the message follows a change of language.
  const [message, setMessage] = useState<() => string>(() => () => t("workshop.turrets-free"));
  function summon(kind: CreatureKind): void {
    const refusal = workshop.summon(kind);
    const { health, armour } = CREATURES[kind];
    const summary = (): string =>
      t(armour > 0 ? "workshop.summoned-armoured" : "workshop.summoned", { name: creatureName(kind), health, armour });
    setMessage(() => (refusal ? () => refusalText(refusal) : summary));
  }
  return (
    <>
      <fieldset class="labelled">
        <legend class="eyebrow">{t("workshop.summon")}</legend>
        <div class="button-grid" data-wide={true}>
          {CREATURE_KINDS.map((kind) => (
            <button key={kind} type="button" class="button" onClick={() => summon(kind)}>
              <Portrait of={creaturePortrait(kind)} />
              {creatureName(kind)}
            </button>
          ))}
        </div>
      </fieldset>
      <p class="hint description" role="status">
        {message()}
      </p>
      <button
        type="button"
        class="button small"
        onClick={() => {
          workshop.clear();
          setMessage(() => () => t("workshop.cleared"));
        }}
      >
        {t("workshop.clear")}
      </button>
    </>
  );
}
