import { createBaseStyle } from "../dom/base-style.ts";

/** The least that keeps messages in sight and legible: a corner of the window, on the page's own background. */
export const adoptBaseStyle = /* @__PURE__ */ createBaseStyle(
  "@layer skerry.toasts{[data-toasts]{position:fixed;z-index:2147483647;inset:auto;inset-block-end:0;" +
    "inset-inline-end:0;max-height:100dvh;margin:0;border:0;padding:0;overflow:auto;background:none}" +
    "[data-toast]{margin:.5em;padding:.5em;outline:1px solid;color:CanvasText;background:Canvas}" +
    // The cross is no part of the message's text.
    "[data-dismiss=added]:before{content:'×'}}",
);
