/** Whether a key press belongs to someone else: a shortcut, an IME, or a nested widget that handled it. */
export function isForeignKey(event: KeyboardEvent): boolean {
  // Safari ends a composition before the keydown that confirms it; only key code 229 gives it away.
  const composing = event.isComposing || event.keyCode === 229;
  return event.ctrlKey || event.altKey || event.metaKey || composing || event.defaultPrevented;
}
