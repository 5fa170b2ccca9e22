const widgets =
  "input:not([type=hidden]),select,textarea,[role=combobox],[role=listbox],[role=radiogroup],[role=slider],[role=spinbutton],[role=switch],[role=checkbox],[role=textbox]";

/** What carries a form control's name and ARIA state: for a custom element, the widget inside it. */
export const widgetOf = (control: HTMLElement): HTMLElement => control.querySelector(widgets) ?? control;
