// What a misspelt name was meant to be. Nothing here uses the DOM, so the `skerry` command shares it.

/** A name without what varies between conventions: `max-items`, `max_items` and `$maxItems` are alike. */
const letters = (name: string): string => name.toLowerCase().replace(/[-_$]/g, "");

/** How many letters must be added, dropped, changed or swapped with a neighbour to turn `from` into `to`. */
function distance(from: string, to: string): number {
  const rows = [Array.from({ length: to.length + 1 }, (_, length) => length)];
  for (let i = 1; i <= from.length; i++) {
    const above = rows[i - 1]!;
    const row = [i];
    for (let j = 1; j <= to.length; j++) {
      const swapped = from[i - 1] === to[j - 2] && from[i - 2] === to[j - 1];
      row[j] = Math.min(
        above[j]! + 1,
        row[j - 1]! + 1,
        above[j - 1]! + Number(from[i - 1] !== to[j - 1]),
        swapped ? rows[i - 2]![j - 2]! + 1 : Infinity,
      );
    }
    rows.push(row);
  }
  return rows[from.length]![to.length]!;
}

/** Short names differ by little and still mean other things: `min` is no slip for `max`, nor `x` for `y`. */
const slipsAllowed = (length: number): number => (length < 4 ? 0 : length < 9 ? 1 : 2);

/** Two letters that changed places are a slip in a short name too: `scr` for `src`. */
const isSwap = (written: string, right: string): boolean =>
  right.length === 3 && [...written].sort().join() === [...right].sort().join();

/**
 * The name that `word` most likely stands for, if one is close. A word that is one of `names` is no slip.
 *
 * @example nearest("visable", ["idle", "visible"]); // "visible"
 */
export function nearest(word: string, names: Iterable<string>): string | undefined {
  const written = letters(word);
  let best: string | undefined;
  let fewest = Infinity;
  for (const name of names) {
    if (name === word) return;
    const right = letters(name);
    const allowed = isSwap(written, right) ? 1 : slipsAllowed(Math.max(written.length, right.length));
    if (Math.abs(written.length - right.length) > allowed) continue;
    const slips = distance(written, right);
    if (slips <= allowed && slips < fewest) [best, fewest] = [name, slips];
  }
  return best;
}

/** What HTML allows on any custom element, and the words that Skerry's loader reads. */
const reserved = new Set(
  `accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable enterkeyhint exportparts
  hidden id inert inputmode is itemid itemprop itemref itemscope itemtype lang nonce part popover role slot
  spellcheck style tabindex title translate writingsuggestions name form defer-hydration ready failed`.split(
    /\s+/,
  ),
);

/** The page's own data, ARIA, and the directives of htmx, Alpine, Vue, Livewire, Unpoly and their like. */
const directive = /^(data|aria|hx|x|v|ng|up|phx|ws|sse)-|^_|[:@.]/;

/**
 * The attribute among a component's `known` ones that `attribute` was probably meant to be.
 *
 * @example meantAttribute("maxitems", ["max-items"]); // "max-items"
 */
export function meantAttribute(attribute: string, known: Iterable<string>): string | undefined {
  const name = attribute.toLowerCase();
  return reserved.has(name) || directive.test(name) ? undefined : nearest(name, known);
}
