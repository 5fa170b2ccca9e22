import { byId, idsIn } from "../dom/ids.ts";
import { widgetOf } from "../fields/form-widget.ts";
import { type Control, controlsByName, isInput, nameOf } from "./controls.ts";
import { errorLists, feedbackSlot, linkedSlot } from "./server-markup.ts";

/** Controls that share a message, and the element that holds it if there is one yet. */
export interface Place {
  name: string;
  controls: Control[];
  slot?: HTMLElement;
}

/** The slots that were not in the markup. */
const made = /* @__PURE__ */ new WeakSet<Element>();

const precedes = (one: Node, other: Node): boolean =>
  !!(one.compareDocumentPosition(other) & Node.DOCUMENT_POSITION_FOLLOWING);

/** Sorts nodes into document order. */
export const byPosition = (one: Node, other: Node): number => (precedes(one, other) ? -1 : 1);

/** A group of radio buttons or checkboxes has one message. Each row of a repeated name has its own. */
function rowsOf(name: string, controls: Control[]): Control[][] {
  const seen = controls.filter((control) => !isInput(control, "hidden"));
  const inRows = name.includes("[]") && !name.endsWith("[]");
  const isGroup = seen.some(
    (control) => isInput(control, "radio") || (!inRows && isInput(control, "checkbox")),
  );
  return seen.length < 2 || isGroup ? [controls] : seen.map((control) => [control]);
}

/** Which of a name's slots is that of one row. */
function slotOfRow(slots: HTMLElement[], rows: Control[][], index: number): HTMLElement | undefined {
  if (rows.length === 1 || (slots.length === 1 && !made.has(slots[0]!))) return slots.at(-1);
  if (slots.length === rows.length && !slots.some((slot) => made.has(slot))) return slots[index];
  const [own, next] = [rows[index]![0]!, rows[index + 1]?.[0]];
  return slots.find((slot) => precedes(own, slot) && (!next || precedes(slot, next)));
}

/** The places for messages in the form. */
export function findPlaces(form: HTMLFormElement): Place[] {
  const groups = controlsByName(form);
  const lists = errorLists(form, [...groups.values()].flat());
  const slots = new Map<string, HTMLElement[]>();
  for (const slot of form.querySelectorAll<HTMLElement>("[data-error-for]")) {
    const name = slot.dataset.errorFor!;
    slots.get(name)?.push(slot) ?? slots.set(name, [slot]);
  }

  const places: Place[] = [...groups].flatMap(([name, group]) =>
    rowsOf(name, group).map((controls, index, rows) => {
      // The message of a control that is tied to the form by its `form` attribute lies outside the form too.
      const described = controls.flatMap((control) => idsIn(widgetOf(control), "aria-describedby"));
      const slot =
        slotOfRow(slots.get(name) ?? [], rows, index) ??
        described.map((id) => byId(form, id)).find((element) => element?.dataset.errorFor === name) ??
        controls
          .map((control) => linkedSlot(control) ?? lists.get(control) ?? feedbackSlot(control))
          .find(Boolean);
      return { name, controls, slot };
    }),
  );
  const taken = new Set(places.map(({ slot }) => slot));
  for (const [name, named] of slots) {
    // A slot may outlast its control.
    const spare = groups.has(name)
      ? named.filter((slot) => made.has(slot) && !taken.has(slot))
      : named.slice(-1);
    places.unshift(...spare.map((slot) => ({ name, controls: [], slot })));
  }
  return places;
}

/** What a control's message follows. Inside a label, it would become part of the field's name. */
function endOf(control: Control): Element {
  const { parentElement: parent, nextElementSibling: next } = control;
  const label = control.closest("label");
  if (label) return label;
  if (control.matches("[type=checkbox]:has(+label),[type=radio]:has(+label)")) return next!;
  // A component with a list of suggestions finds its parts by position.
  const isWidget =
    parent?.localName.includes("-") && control.matches("[role=combobox],select:has(+ * [role=combobox])");
  return isWidget ? parent! : control;
}

/** Takes a message past a field's add-ons, such as a unit or a button, which share a wrapper and a line with it. */
function pastAddOns(end: Element, { name, controls }: Place): ChildNode {
  const group = end.parentElement!;
  const others = [...group.querySelectorAll<Control>("input:not([type=hidden]),select,textarea")].filter(
    (it) => nameOf(it) && !controls.includes(it),
  );
  // Each row of a repeated name keeps its message beside it.
  if (!group.matches("div,span,p") || others.some((it) => nameOf(it) === name)) return end;
  const { display, flexDirection } = getComputedStyle(group);
  if (group.matches(".input-group") || (display.endsWith("flex") && flexDirection.startsWith("row")))
    return group;
  let last: ChildNode = end;
  const isInline = (node: Node) =>
    !(node instanceof Element) ||
    (!node.matches("br") && getComputedStyle(node).display.startsWith("inline"));
  while (!others.length && last.nextSibling && isInline(last.nextSibling)) last = last.nextSibling;
  return last;
}

/** Makes an element for a message: after the last control, or at the top of the form if there is none. */
export function createSlot(form: HTMLFormElement, place: Place): HTMLElement {
  const { name, controls } = place;
  const last = controls.findLast((control) => !isInput(control, "hidden")) ?? controls.at(-1);
  const slot = document.createElement(last ? "span" : "p");
  slot.dataset.errorFor = name;
  made.add(slot);
  if (last) pastAddOns(endOf(last), place).after(slot);
  else form.prepend(slot);
  return slot;
}
