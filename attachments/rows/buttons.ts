import { onActivate, prepareButton } from "../dom/activation.ts";
import type { AttachmentContext } from "../dom/context.ts";

/** Tells an `aria-disabled` that a limit caused from one of the page's own. */
const atLimit = "data-at-limit";

/** Makes an element a button that submits nothing, and refuses while `limited`. It can still have the focus. */
export function renderButton(button: HTMLElement, limited: boolean): void {
  prepareButton(button);
  if (limited ? button.ariaDisabled === "true" : !button.hasAttribute(atLimit)) return;
  button.toggleAttribute(atLimit, limited);
  button.ariaDisabled = limited ? "true" : null;
}

/**
 * Calls `press` with the button that is pressed. A press moves the rows and the focus, so the rest of the same
 * gesture is kept from whatever it now meets: another row's button, or a field where Enter would send the form.
 */
export function onPress(
  ctx: AttachmentContext,
  container: HTMLElement,
  buttons: () => HTMLElement[],
  press: (button: HTMLElement) => void,
): void {
  let pressed: HTMLElement | undefined;
  let isDouble = false;
  ctx.on(container, "click", ({ detail }) => {
    isDouble = detail === 2;
  });
  ctx.on(container, "keydown", (event) => {
    if (!event.repeat) pressed = undefined;
    else if (pressed && event.key === "Enter") event.preventDefault();
  });
  onActivate(ctx, container, buttons, (index) => {
    const button = buttons()[index]!;
    if (isDouble && pressed && pressed !== button) return;
    pressed = button;
    press(button);
  });
}
