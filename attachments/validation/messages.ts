import { isHidden, writeAttribute, writeHidden } from "../dom/attributes.ts";
import { ensureId, idsIn } from "../dom/ids.ts";
import { widgetOf } from "../fields/form-widget.ts";
import { isMarked, unmark } from "./server-markup.ts";
import { createSlot, findPlaces, type Place } from "./slots.ts";
import type { Verdict } from "./verdict.ts";

/** A form's error messages by field name. The key `""` is for the form as a whole. */
export type FormErrors = Record<string, string>;

/** The messages on show in one form. */
export interface Messages {
  /** Those that no check of this attachment wrote: the server's, and the page's own. */
  readOthers(): FormErrors;
  /** Shows `errors` and clears all others. Of the controls of a repeated name, only the verdict's culprits are marked. */
  write(errors: FormErrors, verdict: Verdict): void;
  /** The names whose message is in the same element as that of `name`, as for the parts of a date. */
  sharing(name: string): string[];
}

function textOf(slot?: HTMLElement): string {
  if (!slot || isHidden(slot)) return "";
  const lines = slot.matches(":is(ul,ol):has(li)") ? [...slot.children] : [slot];
  return lines
    .map((line) => line.textContent.trim())
    .join(" ")
    .trim();
}

function writeText(slot: HTMLElement, message: string): void {
  // The server's own markup, with its links and emphasis, stays for as long as it says the same.
  if (textOf(slot) === message) return;
  writeHidden(slot, message ? null : "");
  slot.replaceChildren();
  if (!message) return;
  const line = slot.matches("ul,ol") ? slot.appendChild(document.createElement("li")) : slot;
  line.textContent = message;
}

/** Marks a place's controls as bad, and ties them to their message. `undefined` is for a good place. */
function mark(form: HTMLFormElement, { controls, slot }: Place, message: string | undefined): void {
  for (const control of controls) {
    const widget = widgetOf(control);
    const bad = message !== undefined && control.type !== "hidden";
    if (bad || widget.ariaInvalid === "true") writeAttribute(widget, "aria-invalid", bad ? "true" : null);
    if (message === undefined) unmark(control);
    if (!slot) continue;
    const ids = new Set(idsIn(widget, "aria-describedby"));
    // A slot that is known only by this link keeps it. While hidden and empty it describes nothing.
    if (bad && message) ids.add(ensureId(slot));
    else if (slot.hasAttribute("data-error-for") && form.contains(slot)) ids.delete(slot.id);
    writeAttribute(widget, "aria-describedby", [...ids].join(" ") || null);
  }
}

/** What one place of a bad name says: `""` to be marked without words, `undefined` if it is a good row. */
function messageAt(place: Place, rows: Place[], message: string, { errors, culprits }: Verdict) {
  const own = ({ controls }: Place) =>
    controls.map((it) => culprits.get(it)).find((text) => text !== undefined);
  if (errors.get(place.name)?.trim() === message && rows.some((row) => own(row) !== undefined))
    return own(place)?.trim();
  // The server has said which rows it means.
  if (rows.some(({ slot }) => message && textOf(slot) === message)) return textOf(place.slot) || undefined;
  return place === rows.at(-1) ? message : "";
}

/** Marks the slot of a check's message. Page translation changes its text, and leaves this; a morph strips it. */
const ownMark = "data-checked";

/** Reads and writes the messages of a form. */
export function createMessages(form: HTMLFormElement): Messages {
  /** What a check has written, by slot or else by control. */
  let written = new Map<Element | undefined, string>();
  const keyOf = ({ slot, controls }: Place) => slot ?? controls[0];
  const isOwn = (slot?: HTMLElement) => written.has(slot) && slot?.hasAttribute(ownMark);

  return {
    readOthers() {
      const found = new Map<string, string>();
      for (const place of findPlaces(form)) {
        const text = textOf(place.slot);
        if (isOwn(place.slot) || written.get(keyOf(place)) === text || found.get(place.name)) continue;
        if (text || place.controls.some(isMarked)) found.set(place.name, text);
      }
      return Object.fromEntries(found);
    },

    write(errors, verdict) {
      const places = findPlaces(form);
      const bad = new Map<Place, string | undefined>();
      const byName = new Map(Object.keys(errors).map((name) => [name, [] as Place[]]));
      for (const place of places) byName.get(place.name)?.push(place);
      for (const [name, rows] of byName) {
        if (!rows.length) {
          rows.push({ name, controls: [] });
          places.push(...rows);
        }
        for (const place of rows) bad.set(place, messageAt(place, rows, errors[name]!.trim(), verdict));
      }
      const texts = new Map<HTMLElement, string>();
      const before = new Map([...written].filter(([slot]) => slot?.hasAttribute(ownMark)));
      written = new Map();
      for (const place of places) {
        const message = bad.get(place);
        if (message) place.slot ??= createSlot(form, place);
        mark(form, place, message);
        if (place.slot && texts.get(place.slot)) continue;
        if (place.slot) texts.set(place.slot, message ?? "");
        const checked = message !== undefined && verdict.errors.get(place.name) === errors[place.name];
        if (checked) written.set(keyOf(place), message);
      }
      for (const [slot, text] of texts) {
        // A message that has not changed keeps its translation.
        if (before.get(slot) !== text || !textOf(slot)) writeText(slot, text);
        writeAttribute(slot, ownMark, text && written.has(slot) ? "" : null);
      }
    },

    sharing(name) {
      const places = findPlaces(form);
      const slots = places.flatMap((place) => (place.name === name && place.slot) || []);
      return [name, ...places.flatMap((place) => (slots.includes(place.slot!) ? place.name : []))];
    },
  };
}
