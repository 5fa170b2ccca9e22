/** What a select says, unless the option of the same name translates it. */
const texts = {
  /** Said when nothing matches. */
  noResultsText: "No results",
  /** Said while `src` is being asked. */
  loadingText: "Loading…",
  /** Said when `src` fails. */
  errorText: "The results could not be loaded",
  /** Said when there are more options than the list shows. */
  moreText: "Scroll or type for more results",
  /** Said while the text is shorter than `minLength`. */
  searchText: "Type to search",
  /** Said when `max` is reached. The number takes the place of `{max}`. */
  maxText: "Limit of {max} reached",
  /** The name of the button that empties the choice. */
  clearText: "Clear",
  /** The name of a remove button. The choice's text takes the place of `{label}`, or else follows. */
  removeText: "Remove",
  /** The row that creates an option. The typed text takes the place of `{label}`, or else follows. */
  createText: "Add “{label}”",
  /** Said to a screen reader when a multiple select gains a choice, which takes the place of `{label}`. */
  addedText: "{label} added",
  /** Said to a screen reader when a choice is taken away, which takes the place of `{label}`. */
  removedText: "{label} removed",
};

/** The name of one of a select's texts. */
export type TextName = keyof typeof texts;

/** Options of {@link attachSelect}, as in `{ src: "/ports" }`. Each is read when it is needed. */
export interface SelectOptions extends Partial<typeof texts> {
  /** Where to ask for the options that match what is typed. */
  src?: string;
  /** The query parameter that carries the text. By default `q`. */
  param?: string;
  /** How many characters must be typed before `src` is asked. By default 1. */
  minLength?: number;
  /** What the empty field shows. By default the text of the empty first option. */
  placeholder?: string;
  /** Whether text that names no option can become one. */
  create?: boolean;
  /** The names of the fields whose values go to `src`, and whose change clears the choice: `"country region"`. */
  dependsOn?: string;
  /** Whether a button empties the choice. */
  clearable?: boolean;
  /** The most choices of a multiple select. By default, and with 0, there is no limit. */
  max?: number;
}

/** One of the texts in the page's words, about the option with this `label` if it has one. */
export function wording(options: SelectOptions, name: TextName, label?: string): string {
  const words = (options[name] || texts[name]).replace("{max}", `${options.max}`);
  if (label === undefined) return words;
  return words.includes("{label}") ? words.replace("{label}", () => label) : `${words} ${label}`;
}
