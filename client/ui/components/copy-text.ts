/** Resolves to whether it worked. Over plain HTTP there is no Clipboard API, so it falls back to `execCommand`. */
export async function copyText(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    const focus = document.activeElement;
    const box = Object.assign(document.createElement("textarea"), {
      value: text,
      readOnly: true,
      className: "visually-hidden",
    });
    // While a dialog is open, nothing outside it can be selected.
    (focus?.closest("dialog") ?? document.body).append(box);
    box.select();
    const copied = document.execCommand("copy");
    box.remove();
    if (focus instanceof HTMLElement) focus.focus();
    return copied;
  }
}
