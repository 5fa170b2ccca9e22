import { $problem, OFFLINE } from "./stores.js";

/** The moves that are on screen but not yet on the server, oldest first. */
const unsaved = [];

async function sendAll() {
  while (unsaved.length) {
    const { id, fields } = unsaved[0];
    const problem = await fetch(`/cards/${id}/move`, { method: "POST", body: new URLSearchParams(fields) })
      .then((response) => (response.ok ? "" : response.text()))
      .catch(() => OFFLINE);
    $problem.set(problem && `The card was not moved. ${problem}`);
    if (!problem) unsaved.shift();
    // Later moves were made on top of the one that failed.
    else while (unsaved.length) unsaved.pop().undo();
  }
}

/** Sends a move after those before it, and calls `undo` if it cannot be saved. */
export function saveMove(id, fields, undo) {
  if (unsaved.push({ id, fields, undo }) === 1) sendAll();
}
