/** Marks a dialog that an attachment holds open, which tells a cached copy of it from the server's markup. */
export const held = "data-held";

/**
 * Keeps a morph from closing a dialog, until the function returned is called. Where others strip `open`, Alpine's
 * morph calls `close()`, which takes the focus away and tells the page of an answer that nobody gave. It goes from
 * the last attribute to the first, so it has only just stripped the mark.
 */
export function resistMorph(dialog: HTMLDialogElement): () => void {
  const stripping = new MutationObserver(() => {});
  stripping.observe(dialog, { attributeFilter: [held] });
  dialog.close = (...answer) => {
    const isMorphing = stripping.takeRecords().length && !dialog.hasAttribute(held);
    if (isMorphing) dialog.setAttribute(held, "");
    else HTMLDialogElement.prototype.close.apply(dialog, answer);
  };
  return () => {
    stripping.disconnect();
    Reflect.deleteProperty(dialog, "close");
  };
}
