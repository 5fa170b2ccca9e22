import "skerry/elements/select";

// With `?late`, the selects start after the browser has filled the form in.
function start() {
  for (const host of document.querySelectorAll("sk-select")) host.removeAttribute("defer-hydration");
}
if (location.search) addEventListener("pageshow", () => setTimeout(start));
else start();
