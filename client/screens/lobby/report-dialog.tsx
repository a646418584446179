import type { VNode } from "preact";
import { REPORT_REASONS, type ReportReason } from "../../../shared/protocol/lobby/reports.ts";
import { Dialog } from "../../ui/components/dialog.tsx";

interface ReportDialogProps {
  name: string;
  onReason(reason: ReportReason): void;
  onClose(): void;
}

/** Pressing a reason sends the report. */
export function ReportDialog({ name, onReason, onClose }: ReportDialogProps): VNode {
  return (
    <Dialog title={`Report \u2068${name}\u2069`} onClose={onClose}>
      <p class="hint">Choose a reason. Whoever runs this server gets it with the recent chat and the match.</p>
      {REPORT_REASONS.map((reason) => (
        <button key={reason} type="button" class="button" onClick={() => onReason(reason)}>
          {reason}
        </button>
      ))}
    </Dialog>
  );
}
