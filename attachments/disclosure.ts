import { atom, type WritableAtom } from "nanostores";
import { onActivate } from "./dom/activation.ts";
import type { AttachmentContext } from "./dom/context.ts";
import { requirePart } from "./dom/errors.ts";
import { onSettled } from "./dom/moments.ts";
import { throughSettling } from "./dom/settling.ts";
import { isClosedLate } from "./reveal/panel.ts";
import { openOnRequest } from "./reveal/requests.ts";
import { renderSection, startsOpen } from "./reveal/section.ts";

/** Options of {@link attachDisclosure}, as in `{ $open: ctx.props.$open }`. */
export interface DisclosureOptions {
  /** Whether the panel shows. By default a new atom, which starts from the markup. */
  $open?: WritableAtom<boolean>;
}

/**
 * Makes a button show and hide a panel. Find-in-page opens a closed panel where the browser can do that.
 *
 * @example
 * const { $open } = attachDisclosure(ctx, ctx.refs.button, ctx.refs.panel);
 */
export function attachDisclosure(
  ctx: AttachmentContext,
  button: HTMLElement,
  panel: HTMLElement,
  options: DisclosureOptions = {},
): { $open: WritableAtom<boolean> } {
  requirePart("attachDisclosure", "button", button);
  requirePart("attachDisclosure", "panel", panel);
  const section = { button, panel };
  const { $open = atom(startsOpen(section)) } = options;
  const open = () => $open.set(true);
  const render = () => renderSection(section, $open.get());

  if (openOnRequest(ctx, panel, { list: () => [panel], open, render }) === 0) open();
  if (!options.$open) onSettled(ctx, [panel], () => isClosedLate(panel) && $open.set(false));
  throughSettling(ctx, button, panel).effect($open, render);
  onActivate(
    ctx,
    button,
    () => [button],
    () => $open.set(!$open.get()),
  );

  return { $open };
}
