export const repeat = (count, markup) => Array.from({ length: count }, (_, index) => markup(index)).join("");

/** A counter whose text is still to be filled in, so that a run can tell that it started. */
export const counter = (count) =>
  `<x-counter count="${count}"><span data-ref="display"></span><button data-ref="button">+1</button></x-counter>`;

export const pageOf = (body) => `<!doctype html><body>${body}<script type="module" src="/page.js"></script>`;
