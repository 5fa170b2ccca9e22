/**
 * Stops the page from scrolling until the returned function is called.
 *
 * Each lock is a constructed style sheet of its own. So locks add up without a counter, also across
 * copies of Skerry; a strict CSP allows them; and there is no attribute for a morph to strip or for a
 * cached copy of the page to keep.
 */
export function lockScroll(): () => void {
  const root = document.documentElement;
  const { overflow, scrollbarGutter } = getComputedStyle(root);
  // The viewport takes its overflow from <body> unless <html> has one. Locking the wrong one of the two
  // would make <body> a scroller of its own, which unsticks headers and loses the scroll position.
  const scroller = overflow === "visible" ? "body" : "html";
  const gutter = innerWidth > root.clientWidth ? "stable" : scrollbarGutter;
  const lock = new CSSStyleSheet();
  lock.replaceSync(`${scroller}{overflow:hidden!important}html{scrollbar-gutter:${gutter}}`);
  document.adoptedStyleSheets.push(lock);
  return () => {
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((sheet) => sheet !== lock);
  };
}
