// Helpers for the island tests that drive whole pages.

/** The script of a test page: loads the island entry and notes its events in `window.events`. */
export const main = (options = {}) => `
  import { configure } from "skerry/island";
  configure(${JSON.stringify(options)});
  window.events = [];
  addEventListener("island:load", ({ target }) => events.push(["load", target.id]));
  addEventListener("island:error", ({ target, detail }) => events.push(["error", target.id, detail.error.message, detail.url]));`;

export const pageWith = (body) =>
  `<!doctype html><script type="module" src="/main.js"></script><body>${body}`;

export const eventsOf = (page) => page.evaluate(() => window.events);

/** A Skerry counter that also counts how often its module has run. */
export const counter = `
  import { define } from "skerry";
  window.runs = (window.runs ?? 0) + 1;
  define("x-counter", ({ host, on }) => on(host, "click", () => host.querySelector("output").value++));`;

export const counterMarkup = '<x-counter><button type="button">Add</button><output>0</output></x-counter>';

/** A route that answers with an error status a number of times, and then with `body`. */
export function failing(times, body, status = 503) {
  let left = times;
  return (_request, response) => (left-- > 0 ? void response.writeHead(status).end() : body);
}

/** A route that keeps its answer back until the test calls `send`. */
export function delayed(body) {
  let send;
  const sent = new Promise((resolve) => {
    send = resolve;
  });
  return { route: () => sent.then(() => body), send };
}

/** A route that answers with a header besides its body. */
export const withHeader = (name, value, body) => (_request, response) => {
  response.setHeader(name, value);
  return body;
};

export const requestsFor = (server, path) => server.requests.filter((url) => url.startsWith(path));
