const entities = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Text made safe for an element or a quoted attribute. */
export const escapeHtml = (text) => text.replace(/[&<>"]/g, (character) => entities[character]);

/** A template tag that joins arrays and leaves out `false` and `undefined`. It escapes nothing. */
export const html = (strings, ...values) =>
  String.raw({ raw: strings }, ...values.map((value) => [value || []].flat().join("")));

/** The way from a page to the top of the site. Every URL is relative, so any base path works. */
export const baseOf = (name) => (name === "index" ? "./" : "../");

/** A page's address from the top of the site. */
export const pathOf = (name) => (name === "index" ? "" : `${name}/`);

const drawings = {
  search: '<circle cx="9" cy="9" r="5.5"/><path d="m13.2 13.2 3.8 3.8"/>',
  menu: '<path d="M3 6h14M3 10h14M3 14h14"/>',
  close: '<path d="m5 5 10 10M15 5 5 15"/>',
  arrow: '<path d="M4 10h12m-5-5 5 5-5 5"/>',
  theme: '<circle cx="10" cy="10" r="6.5"/><path d="M10 3.5a6.5 6.5 0 0 1 0 13z" fill="currentColor"/>',
};

export const icon = (name) =>
  `<svg class="icon" viewBox="0 0 20 20" aria-hidden="true">${drawings[name]}</svg>`;
