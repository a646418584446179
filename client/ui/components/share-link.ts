/** Browsers offer a share sheet only over HTTPS, and most only on phones. */
export function canShare(): boolean {
  return typeof navigator.share === "function";
}

/** Resolves to whether the share sheet opened, even if the player then closed it. */
export async function shareLink(url: string): Promise<boolean> {
  try {
    await navigator.share({ url });
    return true;
  } catch (error) {
    return error instanceof DOMException && error.name === "AbortError";
  }
}
