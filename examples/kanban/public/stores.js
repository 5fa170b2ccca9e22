// Every module that imports a store gets the same one, whichever island loaded it.
import { atom } from "nanostores";

/** The number of cards in each column; `null` until the board has started. */
export const $counts = atom(null);

/** What went wrong with the last request, if anything did. */
export const $problem = atom("");

export const OFFLINE = "The server cannot be reached.";
