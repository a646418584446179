import type { VNode } from "preact";
import { REPORT_REASONS, type ReportReason } from "../../../shared/protocol/lobby/reports.ts";
import { isolate } from "../../i18n/format.ts";
import type { MessageKey } from "../../i18n/t.ts";
import { t } from "../../i18n/t.ts";
import { Dialog } from "../../ui/components/dialog.tsx";

const REASON_LINES: Record<ReportReason, MessageKey> = {
  "Abusive chat": "report.chat",
  "Offensive name": "report.name",
  Cheating: "report.cheating",
  "Spoiling the match": "report.spoiling",
};

interface ReportDialogProps {
  name: string;
  onReason(reason: ReportReason): void;
  onClose(): void;
}

/** Pressing a reason sends the report. */
export function ReportDialog({ name, onReason, onClose }: ReportDialogProps): VNode {
  return (
    <Dialog title={t("member.report.named", { name: isolate(name) })} onClose={onClose}>
      <p class="hint">{t("report.hint")}</p>
      {REPORT_REASONS.map((reason) => (
        <button key={reason} type="button" class="button" onClick={() => onReason(reason)}>
          {t(REASON_LINES[reason])}
        </button>
      ))}
    </Dialog>
  );
}
