import type { ComponentChildren, VNode } from "preact";
import { Store } from "../store/store.ts";
import { Dialog } from "../ui/components/dialog.tsx";
import { Form } from "./controls.tsx";

/** Kept outside the lists, so that a dialog stays open when its row goes. */
export const openDialog = new Store<VNode | null>(null);

interface FormDialogProps {
  title: string;
  submit: string;
  onSubmit(): Promise<void>;
  children: ComponentChildren;
}

/** Closes once `onSubmit` has succeeded. */
export function FormDialog({ title, submit, onSubmit, children }: FormDialogProps): VNode {
  const close = (): void => openDialog.set(null);
  return (
    <Dialog title={title} widthRem={30} onClose={close}>
      <Form submit={submit} onSubmit={() => onSubmit().then(close)}>
        {children}
      </Form>
    </Dialog>
  );
}

/** Asks before an action. Its name is the dialog's title and its button. */
export function confirmAction(name: string, explanation: ComponentChildren, onSubmit: () => Promise<void>): void {
  openDialog.set(
    <FormDialog title={`${name}?`} submit={name} onSubmit={onSubmit}>
      <p>{explanation}</p>
    </FormDialog>,
  );
}
