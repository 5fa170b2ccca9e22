// What a step must convey. A string is the page's own text, and must be said exactly once. A pattern must be said
// at least once, and `never(fact)` not at all. Orca's own words stand only here.

/** Roles, by their names in ARIA. */
export const role = {
  button: /\bbutton\b/,
  checkbox: /\bcheck box\b/,
  combobox: /\bcombo box\b/,
  dialog: /\bdialog\b/,
  heading: (level) => new RegExp(`\\bheading level ${level}\\b`),
  link: /\blink\b/,
  listbox: /\blist( box)?\b/i,
  menu: /\bmenu\b/,
  menuButton: /\bbutton\b.*\bmenu\b|\bmenu button\b/,
  region: /\bregion\b/,
  tab: /\bpage tab\b(?! list)/,
  textbox: /\bentry\b|\beditable\b/,
  toolbar: /\btool ?bar\b/,
};

/** States, and a place in a set. */
export const state = {
  checked: /(?<!not )\bchecked\b/,
  unchecked: /\bnot checked\b/,
  collapsed: /\bcollapsed\b/,
  expanded: /\bexpanded\b/,
  disabled: /\bgrayed\b|\bunavailable\b/,
  invalid: /\binvalid\b/,
  pressed: /(?<!not )\bpressed\b/,
  unpressed: /\bnot pressed\b/,
  required: /\brequired\b/,
  selected: /(?<!not )\bselected\b/,
  unselected: /\bnot selected\b|\bunselected\b/,
  position: (place, size) => new RegExp(`\\b${place} of ${size}\\b`),
};

/** The mode that Orca changes to. In browse mode it keeps the arrow keys, to read the page by. */
export const mode = { focus: /\bFocus mode\b/, browse: /\bBrowse mode\b/ };

/** A fact that must not be said. */
export const never = (fact) => ({ never: fact });

function count(fact, speech) {
  if (fact instanceof RegExp) return Number(fact.test(speech));
  const text = fact.replace(/[^\p{L}\p{N} ]/gu, (sign) => `\\u{${sign.codePointAt(0).toString(16)}}`);
  return speech.match(new RegExp(`(?<![\\p{L}\\p{N}])${text}(?![\\p{L}\\p{N}])`, "gu"))?.length ?? 0;
}

/** Whether all that must be said has been. */
export const allSaid = (facts, speech) => facts.every((fact) => fact.never || count(fact, speech) > 0);

/** A sentence for each fact that the speech gets wrong. */
export function faults(facts, speech) {
  return facts.flatMap((fact) => {
    const times = count(fact.never ?? fact, speech);
    if (fact.never) return times ? [`${fact.never} was said`] : [];
    if (times === 1) return [];
    return [times ? `${fact} was said ${times} times` : `${fact} was not said`];
  });
}
