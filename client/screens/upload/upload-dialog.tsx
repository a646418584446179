import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { baseName, type UploadFile } from "../../../shared/protocol/uploads/bundle.ts";
import type { UploadReport } from "../../../shared/protocol/uploads/messages.ts";
import { rich, t } from "../../i18n/t.ts";
import { Dialog } from "../../ui/components/dialog.tsx";
import { bold } from "../../ui/components/tags.tsx";
import { droppedFiles } from "../../uploads/dropped-files.ts";
import { gatherFiles } from "../../uploads/gather-files.ts";
import { sendUpload } from "../../uploads/send-upload.ts";
import { UploadError } from "../../uploads/upload-error.ts";
import "./upload.css";

interface UploadDialogProps {
  /** Each new list is uploaded. */
  items: readonly (File | FileSystemEntry)[];
  room: Parameters<typeof sendUpload>[0];
  /** Kept by the caller, so that they outlast the dialog: the last upload's files, and the upload under way. */
  history: { files: UploadFile[]; running: Promise<void> };
  onPick(): void;
  onClose(): void;
}

type Progress = { sent: number } | { failure: string } | { report: UploadReport };

function Report({ report: { file, errors, notes, picture } }: { report: UploadReport }): VNode {
  const name = <bdi>{baseName(file)}</bdi>;
  return (
    <>
      <p role="status" class={errors.length > 0 ? "warning" : "upload-accepted"}>
        {file
          ? rich(errors.length > 0 ? "upload.refused" : "upload.accepted", { file: name })
          : t("upload.refused-unnamed")}
      </p>
      {errors.length + notes.length > 0 && (
        <ol class="upload-problems" aria-label={t("upload.problems")}>
          {[...errors, ...notes].map((message, index) => (
            <li key={index} data-error={index < errors.length}>
              {rich(index < errors.length ? "upload.error" : "upload.note", {
                message: <span lang="en">{message}</span>,
                b: bold,
              })}
            </li>
          ))}
        </ol>
      )}
      {/* An SVG in an <img> can run no script and load nothing, and a data: address has no origin if it is opened. */}
      {picture && (
        <img
          class="upload-picture"
          alt={t("upload.picture")}
          src={`data:image/svg+xml,${encodeURIComponent(picture)}`}
        />
      )}
    </>
  );
}

/** Uploads a map, and shows what the server made of it. */
export function UploadDialog({ items, room, history, onPick, onClose }: UploadDialogProps): VNode {
  const [progress, setProgress] = useState<Progress>({ sent: 0 });
  useEffect(() => {
    let isLatest = true;
    const show = (next: Progress): void => void (isLatest && setProgress(next));
    async function upload(): Promise<void> {
      try {
        history.files = await gatherFiles(await droppedFiles(items), history.files);
        show({ report: await sendUpload(room, history.files, (sent) => show({ sent })) });
      } catch (error) {
        show({ failure: error instanceof UploadError ? error.message : t("upload.unreadable") });
      }
    }
    show({ sent: 0 });
    history.running = history.running.then(upload);
    return () => {
      isLatest = false;
    };
  }, [items]);

  const report = "report" in progress ? progress.report : null;
  return (
    <Dialog title={t("upload.title")} onClose={onClose} widthRem={report?.picture ? 50 : 30}>
      {"sent" in progress && (
        <>
          <p role="status">{progress.sent < 1 ? t("upload.sending") : t("upload.reading")}</p>
          <progress aria-label={t("upload.sent")} value={progress.sent} />
        </>
      )}
      {"failure" in progress && (
        <p role="alert" class="warning">
          {progress.failure}
        </p>
      )}
      {report && <Report report={report} />}
      <div class="row upload-actions">
        <p class="grow hint">{t("upload.again")}</p>
        <button type="button" class="button" onClick={onPick}>
          {t("upload.choose")}
        </button>
        {report?.errors.length === 0 && (
          <button type="button" class="button primary" onClick={onClose}>
            {t("upload.done")}
          </button>
        )}
      </div>
    </Dialog>
  );
}
