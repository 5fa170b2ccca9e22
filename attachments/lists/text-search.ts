// How typed text finds options, in a select and in a combobox alike.
import { fold } from "./item-names.ts";

/** Makes a test of whether a text that {@link fold} gave holds each word of `query`. */
export function holdsWordsOf(query: string): (folded: string) => boolean {
  const words = fold(query).split(/\s+/);
  return (folded) => words.every((word) => folded.includes(word));
}

/** Of options whose names differ only in case and accents, the one that is spelled as `text` is, else the first. */
export const bestSpelled = <Option>(
  alike: Option[],
  text: string,
  nameOf: (option: Option) => string,
): Option | undefined => alike.find((option) => nameOf(option) === text) ?? alike[0];
