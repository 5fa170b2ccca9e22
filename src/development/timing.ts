// `debounce` and `throttle`, checked.
import * as production from "../core/timing.ts";
import { checked } from "./checks/check.ts";
import { callback, ctx, milliseconds } from "./checks/rules.ts";

const timing = { ctx: ctx("onCleanup"), fn: callback, ms: milliseconds };

export const debounce = checked("debounce", production.debounce, timing);
export const throttle = checked("throttle", production.throttle, timing);
