/** What a reader can edit. */
export type Code = Record<"html" | "js" | "css", string>;

/** A line for the playground's console. */
export interface Line {
  level: string;
  text: string;
}

/** Runs inside the frame, from its source text, so it may use nothing outside itself. */
function forwardConsole(): void {
  const send = (level: string, text: string): void => parent.postMessage({ level, text }, "*");
  const print = (value: unknown): string => {
    if (value instanceof Element) return `<${value.localName}>`;
    try {
      return value instanceof Object && !(value instanceof Error)
        ? (JSON.stringify(value) ?? String(value))
        : String(value);
    } catch {
      return String(value);
    }
  };
  for (const level of ["log", "info", "warn", "error"] as const) {
    console[level] = (...values) => send(level, values.map(print).join(" "));
  }
  addEventListener("error", (event) => send("error", event.error?.message ?? event.message));
  addEventListener("unhandledrejection", (event) => send("error", print(event.reason)));
  // A form that no component takes over would replace the result with this site's own page.
  addEventListener("submit", (event) => {
    const form = event.target as HTMLFormElement;
    if (event.defaultPrevented || form.method === "dialog") return;
    event.preventDefault();
    send("log", `Submitted: ${[...new FormData(form)].map((field) => field.join("=")).join(", ")}`);
  });
}

/** As a URL, code cannot end its own element with a `</script>` or `</style>` in a string. */
const asUrl = (type: string, text: string): string =>
  `data:${type};charset=utf-8,${encodeURIComponent(text)}`;

/** The document that runs a reader's code. The script comes before the markup, which may be half typed. */
export const sandboxPage = (code: Code, imports: object, baseStyles: string, dark: boolean): string =>
  `<!doctype html>
<html lang="en" data-theme="${dark ? "dark" : "light"}">
<title>Result</title>
<base href="about:srcdoc">
<script>(${forwardConsole})()</script>
<script type="importmap">${JSON.stringify({ imports })}</script>
<style>${baseStyles}</style>
<link rel="stylesheet" href="${asUrl("text/css", code.css)}">
<script type="module" src="${asUrl("text/javascript", code.js)}"></script>
<body>${code.html}`;
