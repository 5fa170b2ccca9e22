// One message: what it is, its button, and whether it is new to the person.

import { writeAttribute } from "../dom/attributes.ts";
import { say } from "../layers/live-region.ts";

/** What is known of a message that has been shown. */
export interface Message {
  text: string;
  /** Milliseconds that the person has had to read it. */
  age: number;
}

/** Kept for the whole page, so that a container that is moved or wired again repeats nothing. */
export const messages = /* @__PURE__ */ new WeakMap<Element, Message>();

const urgent = "[role=alert],[data-kind=error]";
const controls =
  ":is(a[href],button,input:not([type=hidden]),select,textarea,[role=button]):not([data-dismiss])";

/** Whether a child is a message. Templates often print an empty paragraph when there is none. */
export const isMessage = (child: Element): boolean =>
  !child.matches("script,style,link,template,turbo-stream,[hidden]") &&
  !!(child.textContent.trim() || child.querySelector("img"));

/** Whether a message waits to be dismissed. */
export const stays = (toast: Element): boolean =>
  toast.matches(`${urgent},${controls}`) || !!toast.querySelector(controls);

/** The message's button. Its attribute's value is what a copy of the page knows of the message. */
export const dismissButton = (toast: Element): HTMLElement | null => toast.querySelector("[data-dismiss]");

let unsaid: HTMLElement[] = [];

/** Messages that arrive together are said together, in their order. */
function sayAll() {
  const shown = unsaid.filter((toast) => toast.isConnected);
  unsaid = [];
  const said = { assertive: "", polite: "" };
  for (const toast of shown) {
    // biome-ignore lint/performance/useDomNodeTextContent: this parts a heading from the paragraph after it.
    said[toast.matches(urgent) ? "assertive" : "polite"] += `${toast.innerText.trim()}\n`;
  }
  for (const politeness of ["assertive", "polite"] as const)
    if (said[politeness]) say(said[politeness].trim(), politeness);
}

/**
 * Gives a message its button, and has it said if it is new. A screen reader says a `role="alert"` by itself when
 * that `arrives` in a page which it is already reading.
 */
export function renderMessage(toast: HTMLElement, dismissText: string, arrives: boolean): void {
  const found = dismissButton(toast);
  const button = found ?? toast.appendChild(document.createElement("button"));
  const text = toast.textContent;
  const known = messages.get(toast);
  // A morph or a swap took the mark away, and may have made another message of the same element.
  const isNew = !button.dataset.dismiss && known?.text !== text;
  if (isNew || !known) messages.set(toast, { text, age: 0 });
  if (isNew && !(arrives && !known && toast.role === "alert") && unsaid.push(toast) === 1)
    queueMicrotask(sayAll);
  writeAttribute(toast, "data-toast", "");
  button.dataset.dismiss ||= found ? "own" : "added";
  if (button.matches("button")) writeAttribute(button, "type", "button");
  if (button.dataset.dismiss === "added") writeAttribute(button, "aria-label", dismissText);
}
