import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { OpenReport, Page } from "../../shared/protocol/admin/api.ts";
import { RETENTION } from "../../shared/protocol/admin/limits.ts";
import { PlayerName } from "../ui/components/player-name.tsx";
import { PersonButtons, ReplayButtons, WatchLink } from "./action-buttons.tsx";
import { act } from "./admin-api.ts";
import { Pager, Problem, SmallButton, Time } from "./controls.tsx";
import { confirmAction } from "./open-dialog.tsx";
import { usePolled } from "./use-polled.ts";

/** A replay opens this long before its report. */
const LEAD_IN_SECONDS = 20;

const scrollToEnd = (list: HTMLElement | null): void => list?.scrollTo(0, list.scrollHeight);

function ReportCard({ report }: { report: OpenReport }): VNode {
  const { id, reporter, reported, room, matchId, reason, chat, replayAt } = report;
  const close = (): void =>
    confirmAction("Close report", "The report is deleted, with its chat.", () =>
      act("Report closed.", "DELETE", `reports/${id}`),
    );
  return (
    <article class="stack card" aria-label={`Report about ${reported.name}`}>
      <div class="row">
        <div class="grow">
          <h3>
            <PlayerName of={reported.name} />
          </h3>
          <div class="hint">
            {reported.address} · in {room} · <Time at={report.filedAt} />
          </div>
        </div>
        <PersonButtons person={reported} room={room} />
      </div>
      {reason && (
        <p>
          Reason: <bdi>{reason}</bdi>
        </p>
      )}
      {chat.length > 0 && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the chat must be scrollable by keyboard.
        <ol ref={scrollToEnd} class="box reported-chat" aria-label="Chat" tabIndex={0}>
          {chat.map(({ from, name, text }, index) => (
            <li key={index} class={from === "" ? "hint" : from === reported.memberId ? "reported" : undefined}>
              {from && (
                <b>
                  <PlayerName of={name} />
                </b>
              )}{" "}
              <bdi dir={from ? "auto" : "ltr"}>{text}</bdi>
            </li>
          ))}
        </ol>
      )}
      <details>
        <summary class="hint">
          Reported by <PlayerName of={reporter.name} />
        </summary>
        <PersonButtons person={reporter} room={room} />
      </details>
      <div class="row">
        {replayAt === null ? (
          <WatchLink room={room} />
        ) : (
          <ReplayButtons matchId={matchId} seconds={Math.max(0, Math.round(replayAt) - LEAD_IN_SECONDS)} />
        )}
        <span class="grow hint">
          {matchId && replayAt === null && "No replay is stored. One is saved when a match ends."}
        </span>
        <SmallButton label="Close report" onClick={close} />
      </div>
    </article>
  );
}

export function ReportsView(): VNode {
  const [offset, setOffset] = useState(0);
  const { data, problem } = usePolled<Page<OpenReport>>("reports", { offset });
  return (
    <section class="panel stack">
      <h2>Reports</h2>
      <p class="hint">A report is kept until you close it, and for {RETENTION.reports.days} days at most.</p>
      <Problem text={problem} />
      {data?.total === 0 && <p class="empty">There are no open reports.</p>}
      {data?.items.map((report) => (
        <ReportCard key={report.id} report={report} />
      ))}
      <Pager page={data} offset={offset} onOffset={setOffset} />
    </section>
  );
}
