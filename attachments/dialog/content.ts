import { setDefault } from "../dom/attributes.ts";
import { ancestry, focusedElement, focusFirst, tabStops } from "../dom/focus.ts";
import { ensureId, labelledBy } from "../dom/ids.ts";

const headings = "h1,h2,h3,h4,h5,h6,[role=heading]";

/** What is in a dialog without being its content: announcements, toasts, popups and other dialogs. */
const extras = "[aria-live][data-turbo-temporary],[popover],dialog,script,style,[type=hidden]";

const isOwn = (element: Element, dialog: Element) => element.closest(extras) === dialog;

/** The first match in a dialog's own content. */
const findOwn = (dialog: Element, selector: string) =>
  [...dialog.querySelectorAll<HTMLElement>(selector)].find((it) => isOwn(it, dialog));

/** What shows something though it holds no text. */
const visible = "input,button,select,textarea,img,svg,canvas,video,audio,iframe,object,embed,progress,slot";

/** Whether there is anything to see in an element. Empty wrappers, such as a Turbo frame, do not count. */
export const hasContent = (parent: Element): boolean =>
  [...parent.childNodes].some((node) =>
    node instanceof Element
      ? !node.matches(extras) && (node.matches(visible) || node.shadowRoot || hasContent(node))
      : node instanceof Text && node.data.trim(),
  );

/** Names a dialog by its first heading, and describes an `alertdialog` by its first paragraph, unless the markup does. */
export function nameDialog(dialog: Element): void {
  const heading = findOwn(dialog, headings);
  const message = dialog.role === "alertdialog" && findOwn(dialog, "p");
  if (message && !dialog.hasAttribute("aria-describedby"))
    dialog.setAttribute("aria-describedby", ensureId(message));
  if (heading && !dialog.ariaLabel && !labelledBy(dialog)) {
    dialog.setAttribute("aria-labelledby", ensureId(heading));
  }
}

/** Focuses what the browser would, had the dialog held this content when it opened. */
export const focusContent = (dialog: Element): boolean =>
  focusFirst(
    [...dialog.querySelectorAll("[autofocus]"), ...tabStops(dialog)].filter((it) => isOwn(it, dialog)),
  );

/** Mends the browser's choice of where the focus starts, unless that follows the author's `autofocus`. */
export function startAtTop(dialog: Element): void {
  if (focusedElement()?.matches("[autofocus]")) return;
  // Chromium and WebKit start at the first radio button, where Tab would never stop unless it is checked.
  if (focusedElement()?.matches("[type=radio]:not(:checked)")) focusContent(dialog);

  const path = ancestry(focusedElement());
  const boxes = path.slice(0, path.indexOf(dialog) + 1);
  for (const box of boxes) box.scrollTo({ top: 0, behavior: "instant" });
  const top = path[0]?.getBoundingClientRect().top ?? 0;
  // A first control below long text would have the person skip that text. The W3C's pattern starts above it.
  const scroller = boxes.find(
    (box) =>
      box.scrollHeight > box.clientHeight &&
      box.clientHeight &&
      top >= box.getBoundingClientRect().bottom - 8,
  );
  const start = scroller && (scroller.querySelector(`${headings},p`) ?? scroller);
  if (!start) return;
  setDefault(start, "tabindex", "-1");
  focusFirst([start], true);
}
