/** One section of a page, as `search.json` has it. */
export interface Section {
  url: string;
  trail: string;
  heading: string;
  text: string;
}

/** The words of a query, in lower case. */
export const wordsOf = (query: string): string[] => query.toLowerCase().match(/\S+/g) ?? [];

const count = (text: string, word: string): number => text.toLowerCase().split(word).length - 1;

function score({ url, trail, heading, text }: Section, words: string[]): number {
  const headingWeight = url.includes("#") ? 10 : 20;
  const scores = words.map(
    (word) =>
      (count(heading, word) && headingWeight) + (count(trail, word) && 3) + Math.min(count(text, word), 5),
  );
  const phrase = words.length > 1 && count(`${heading} ${text}`, words.join(" ")) ? 20 : 0;
  return scores.includes(0) ? 0 : scores.reduce((sum, each) => sum + each, phrase);
}

/** The sections that hold every word, best first. */
export const rank = (sections: Section[], words: string[]): Section[] =>
  sections
    .map((section) => ({ section, score: score(section, words) }))
    .filter(({ score }) => score)
    .sort((a, b) => b.score - a.score)
    .map(({ section }) => section);

/** The text from just before the first word found in it, with that word marked. */
export function excerpt(text: string, words: string[]): (string | Node)[] {
  const word = words.find((each) => count(text, each));
  if (!word) return [text.slice(0, 160)];
  const start = text.toLowerCase().indexOf(word);
  const end = start + word.length;
  const from = start < 30 ? 0 : text.lastIndexOf(" ", start - 20) + 1;
  const mark = document.createElement("mark");
  mark.textContent = text.slice(start, end);
  return [(from ? "… " : "") + text.slice(from, start), mark, text.slice(end, end + 160)];
}
