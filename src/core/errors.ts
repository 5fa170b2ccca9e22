/** An error that starts with the tag it is about. */
export const elementError = (host: Element, message: string, cause?: unknown): Error =>
  new Error(`<${host.localName}> ${message}`, { cause });

/** Runs `action`. What it throws is reported, so the caller's other work goes on. */
export function attempt(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    reportError(error);
  }
}
