import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { ArenaMap } from "../../../shared/maps/arena-map.ts";
import type { Profile } from "../../../shared/protocol/results/api.ts";
import { t } from "../../i18n/t.ts";
import { ownSecret } from "../../profile/profile-secret.ts";
import { fetchProfile } from "../../profile/results-api.ts";
import { goBack, replace } from "../../routing/route.ts";
import type { SettingsStore } from "../../settings/settings.ts";
import { Fetched } from "../../ui/components/fetched.tsx";
import { Screen } from "../../ui/components/screen.tsx";
import { storedMode } from "../../ui/components/stored-labels.ts";
import { MatchList } from "./match-list.tsx";
import { DeleteDialog, EnterCodeDialog, MoveDialog } from "./profile-dialogs.tsx";
import { ProfileSummary } from "./profile-summary.tsx";
import { RatingChart } from "./rating-chart.tsx";
import "./profile.css";

function ProfilePanels({ profile, maps }: { profile: Profile; maps: readonly ArenaMap[] }): VNode {
  return (
    <div class="columns profile">
      <div class="stack">
        <ProfileSummary {...profile} />
        {profile.ratings.map((rating) => rating.history.length > 0 && <RatingChart key={rating.mode} {...rating} />)}
        {profile.ratings.length === 0 && <p class="box hint">{t("profile.unrated")}</p>}
        {profile.bestRuns.map((run) => (
          <MatchList
            key={run.id}
            title={t("profile.best-run", { mode: storedMode(run.mode).name })}
            matches={[run]}
            maps={maps}
          />
        ))}
      </div>
      <MatchList title={t("profile.recent")} matches={profile.recent} maps={maps} />
    </div>
  );
}

export function ProfileScreen({ settings, maps }: { settings: SettingsStore; maps: readonly ArenaMap[] }): VNode {
  const [secret, setSecret] = useState(ownSecret);
  // A transfer link carries its code after the #, which is then removed from the address and the history.
  const [linkedCode] = useState(location.hash.slice(1));
  useEffect(() => replace({ screen: "profile" }), []);
  const [dialog, setDialog] = useState<"move" | "enter" | "delete" | null>(linkedCode ? "enter" : null);
  function close(): void {
    setDialog(null);
    setSecret(ownSecret());
  }
  // The secret may stay the same after a deletion, so this makes the profile load again.
  const [deletions, setDeletions] = useState(0);
  function onDeleted(): void {
    setDeletions(deletions + 1);
    close();
  }
  function onEntered(name: string): void {
    settings.change({ name });
    close();
  }
  return (
    <Screen title={t("profile.title")} back={t("common.back")} onBack={goBack}>
      {secret ? (
        <Fetched key={`${secret} ${deletions}`} load={() => fetchProfile(secret)}>
          {({ profile, isDurable }) => (
            <>
              {!isDurable && <p class="box hint">{t("profile.in-memory")}</p>}
              {profile ? (
                <ProfilePanels profile={profile} maps={maps} />
              ) : (
                <div class="panel">
                  <p class="empty">{t("profile.empty")}</p>
                </div>
              )}
              <div class="row">
                {profile && (
                  <button type="button" class="button small" onClick={() => setDialog("move")}>
                    {t("profile.move")}
                  </button>
                )}
                <button type="button" class="button small" onClick={() => setDialog("enter")}>
                  {t("profile.enter")}
                </button>
                {profile && (
                  <button type="button" class="button small destructive" onClick={() => setDialog("delete")}>
                    {t("profile.delete")}
                  </button>
                )}
              </div>
            </>
          )}
        </Fetched>
      ) : (
        <div class="panel">
          <p class="empty">{t("profile.guest")}</p>
        </div>
      )}
      {secret && dialog === "move" && <MoveDialog secret={secret} onClose={close} />}
      {secret && dialog === "enter" && (
        <EnterCodeDialog initialCode={linkedCode} onEntered={onEntered} onClose={close} />
      )}
      {secret && dialog === "delete" && <DeleteDialog secret={secret} onDeleted={onDeleted} onClose={close} />}
    </Screen>
  );
}
