import { createBaseStyle } from "../dom/base-style.ts";

/**
 * The least that makes the field usable. The select stays focusable, or the browser could not report that it is
 * invalid.
 */
const rules =
  "@layer skerry.select{" +
  "[data-searchable]{position:absolute!important;width:1px!important;opacity:0!important;pointer-events:none;" +
  // The browser's validation bubble stands under the select, which may have several rows.
  "height:1.6em!important;" +
  // This spares the browser measuring every option.
  "content-visibility:hidden}" +
  // Chromium's validation bubble would stay over the list, but goes when the select has no size.
  "[data-searchable]:has(+* :popover-open){scale:0}" +
  "[data-select]:not([hidden]){display:inline-block;overflow-wrap:anywhere;" +
  "[popover]{box-sizing:border-box;margin:0;" +
  "inset:var(--anchor-bottom)auto auto var(--anchor-left);width:var(--anchor-width);" +
  "@supports(position-area:top){width:anchor-size(width);position-anchor:auto;" +
  "position-area:end span-end;position-try:flip-block}" +
  "span,small{display:block}}" +
  "[aria-live=polite]{position:absolute;width:1px;height:1px;overflow:hidden;opacity:0}" +
  "[role=listbox]{max-height:15em;overflow:auto}" +
  "[data-group-label]{font-weight:bold}" +
  "[aria-selected=true]:after{content:' ✓'/''}" +
  "[aria-disabled]{color:GrayText}" +
  "[data-active]{color:HighlightText;background:Highlight}}}";

/** Gives the rules to the document or shadow root of a select. */
export const adoptBaseStyle = /* @__PURE__ */ createBaseStyle(rules);
