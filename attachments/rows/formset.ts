// Django reads a formset's rows by counting from 0 up to `TOTAL_FORMS`, so their numbers can have no gaps.
import { writeAttribute } from "../dom/attributes.ts";
import { own, rowAround } from "./parts.ts";
import { fillTemplate, textsIn, valuesOf } from "./template.ts";

/** A Django formset in the page. */
export interface Formset {
  /** The number in one of its management fields, such as `MAX_NUM`. */
  read(name: string): number | undefined;
  /** Takes out the fields that a row which has left the page has beside it, such as a hidden id. */
  dropFieldsOf(row: Element): void;
  /** Numbers the rows from 0 up and counts them. Gives the elements that got another number. */
  closeGaps(): Element[];
}

/** What tells an attribute or a text from all that mean something else, whatever their value. */
function identify(text: Attr | Text): string {
  const element = (text as Attr).ownerElement ?? text.parentElement;
  return [element?.localName, element?.getAttribute("name"), text.nodeName, text.nodeValue].join();
}

/** The formset whose rows `container` holds, if they are one. Its management form may be anywhere in the form. */
export function findFormset(
  container: Element,
  template?: HTMLTemplateElement,
  token?: string,
): Formset | undefined {
  const stem = `-${token}-`;
  const prefix = template
    ? valuesOf(template.content, "name")
        .find((name) => name.includes(stem))
        ?.split(stem)[0]
    : own<HTMLInputElement>(container, "[name$=-TOTAL_FORMS]")[0]?.name.replace(/-TOTAL_FORMS$/, "");
  if (!prefix) return;
  const form = container.closest("form") ?? (container.getRootNode() as Document);
  const named = (name: string) => `[name="${CSS.escape(`${prefix}-${name}_FORMS`)}"]`;
  const total =
    container.querySelector<HTMLInputElement>(named("TOTAL")) ??
    form.querySelector<HTMLInputElement>(named("TOTAL"));
  if (!total) return;
  const management = (name: string) => total.parentNode!.querySelector<HTMLInputElement>(named(name));

  /** The fields under `root` by the number of their row, lowest first. */
  function fieldsIn(root: ParentNode): [number, Element[]][] {
    const fields = new Map<number, Element[]>();
    for (const field of root.querySelectorAll(`[name^="${CSS.escape(prefix!)}-"]`)) {
      const number = Number(/^-(\d+)-/.exec(field.getAttribute("name")!.slice(prefix!.length))?.[1]);
      if (number >= 0) fields.get(number)?.push(field) ?? fields.set(number, [field]);
    }
    return [...fields].sort(([one], [other]) => one - other);
  }

  /** The outermost row around a field that lies in the set, or else the field. */
  function holderOf(element: Element): Element {
    const row = rowAround(element.parentElement);
    return row && !row.contains(container) ? holderOf(row) : element;
  }

  function renumber(holder: Element, from: number, to: number) {
    // Where the template has its token, with or without the prefix: `id="line-2"`, or the text "Line 2".
    const [before, after] = [from, to].map((number) =>
      template ? textsIn(fillTemplate(template, token, number)) : [],
    );
    const known = new Map(before!.map(([text], index) => [identify(text), after![index]![0].nodeValue!]));
    // Django and other scripts make more from a field's name, such as the id of its errors.
    const numbered = new RegExp(
      `(?<![a-z\\d])${prefix!.replace(/\W/g, "\\$&")}-${from}(?!\\d)([\\w-]*)`,
      "gi",
    );
    const changes = textsIn(holder).map(([text]) => {
      const value = text.nodeValue!;
      const isPersons = text instanceof Text || text.name === "value";
      const renamed = isPersons ? value : value.replace(numbered, (_, rest) => `${prefix}-${to}${rest}`);
      return [text, known.get(identify(text)) ?? renamed] as const;
    });
    for (const [text, value] of changes) if (text.nodeValue !== value) text.nodeValue = value;
  }

  return {
    read(name) {
      const text = management(name)?.value;
      return text ? Number(text) : undefined;
    },

    dropFieldsOf(row) {
      const number = fieldsIn(row)[0]?.[0];
      const [, fields = []] = fieldsIn(form).find(([it]) => it === number) ?? [];
      for (const field of fields) if (holderOf(field) === field) field.remove();
    },

    closeGaps() {
      const inside = fieldsIn(container);
      if (`${inside.length}` === total.value && inside.every(([from], to) => from === to)) return [];
      // Some of the formset's rows may be printed outside the set.
      const rows = fieldsIn(form);
      const initial = management("INITIAL");
      // Django takes the first so many rows for those that it sent, and demands their ids.
      const sent = rows.filter(([number]) => number < Number(initial?.value));
      if (initial) writeAttribute(initial, "value", `${sent.length}`);
      total.value = `${rows.length}`;
      // Lowest first, so that two groups of radio buttons never share a name, which would uncheck one.
      return rows.flatMap(([from, fields], to) => {
        const holders = from === to ? [] : [...new Set(fields.map(holderOf))];
        for (const holder of holders) renumber(holder, from, to);
        return holders;
      });
    },
  };
}
