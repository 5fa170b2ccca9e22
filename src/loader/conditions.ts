import { errorIn, quote } from "./messages.ts";
import { configured, configuredInTime, pageLoaded } from "./page.ts";
import { type Cancel, delay, end, listen, type Scope, until, type Watch } from "./scope.ts";
import { state } from "./state.ts";
import { visible } from "./visible.ts";

type BuiltIn = (element: Element, value: string, done: () => void) => Cancel | undefined;

const PREFIX = /^(on:|data-when-)/;

/** The attributes of an element that are conditions: `["on:visible", "data-when-idle"]`. */
export const conditionsOf = (element: Element): string[] =>
  element.getAttributeNames().filter((attribute) => PREFIX.test(attribute));

/** The condition that an attribute names: `"on:visible"` gives `"visible"`. */
export const nameOf = (attribute: string): string => attribute.replace(PREFIX, "");

/** A built-in condition's value. JSX and some template languages print a bare attribute as "true". */
export const settingOf = (element: Element, attribute: string): string =>
  (element.getAttribute(attribute) ?? "").trim().replace(/^true$/i, "");

/** The events that meet an `on:interaction` with this value. */
export const interactionEvents = (value: string): string[] =>
  value.match(/[^\s,]+/g) ?? ["pointerdown", "click", "touchstart", "keydown", "focusin"];

function milliseconds(value: string): number {
  if (!(+value >= 0)) throw new Error("expected a number of milliseconds");
  return +value;
}

const mediaLists = new Map<string, MediaQueryList>();

const idlePeriod =
  (timeout: number): Watch =>
  (done) => {
    if (!window.requestIdleCallback) return delay(Math.min(timeout || 200, 200))(done);
    const request = requestIdleCallback(done, { timeout });
    return () => cancelIdleCallback(request);
  };

/** The conditions that need no `defineCondition`. Each throws if its value is wrong. */
export const builtIn: Record<string, BuiltIn> = {
  __proto__: null as never,
  visible,
  load: (_element, _value, done) => pageLoaded(done),
  delay: (_element, value, done) => delay(milliseconds(value))(done),

  idle(_element, value, done) {
    const timeout = milliseconds(value);
    return state.events.join(`idle ${timeout}`, done, (wake) => {
      // The timeout also holds when a slow image keeps the page from loading.
      const scope: Scope = { cleanups: timeout ? [delay(timeout)(wake)] : [] };
      until(scope, pageLoaded)
        .then(() => until(scope, idlePeriod(timeout)))
        .then(wake);
      return () => end(scope);
    });
  },

  media(_element, query, done) {
    const list = mediaLists.get(query) ?? matchMedia(query);
    mediaLists.set(query, list);
    if (list.matches) return void done();
    return state.events.join(`media ${query}`, done, (wake) =>
      listen(list, "change", () => list.matches && wake()),
    );
  },

  interaction(element, value, done) {
    const types = interactionEvents(value);
    // The person may have got here before the script did.
    if (types.includes("focusin") && element.matches(":focus-within")) return void done();
    const scope = { cleanups: types.map((type) => listen(element, type, done)) };
    return () => end(scope);
  },

  "save-data"(_element, value, done) {
    const { connection } = navigator as { connection?: EventTarget & { saveData?: boolean } };
    const wanted = !/^(false|0|no|off)$/i.test(value);
    if (!!connection?.saveData === wanted) return void done();
    return (
      connection &&
      state.events.join(`save-data ${wanted}`, done, (wake) =>
        listen(connection, "change", () => connection.saveData === wanted && wake()),
      )
    );
  },
};

async function custom(element: Element, attribute: string, scope: Scope) {
  const name = nameOf(attribute);
  const find = () => state.conditions.get(name);
  await configuredInTime(scope, find);
  if (!find()) {
    const cause = `unknown condition; waiting for defineCondition("${name}", …)`;
    console.warn(errorIn(element, quote(element, attribute), cause).message, element);
  }
  await until(scope, configured(find));
  if (scope.ended) return;
  const controller = new AbortController();
  scope.cleanups.push(() => controller.abort());
  await find()!(element as HTMLElement, element.getAttribute(attribute)!, controller.signal);
}

/** Calls `done` when the condition in one attribute is met, or `fail` if it is wrong or throws. */
export function watchCondition(
  element: Element,
  attribute: string,
  scope: Scope,
  done: () => void,
  fail: (error: Error) => void,
): void {
  const condition = builtIn[nameOf(attribute)];
  const refuse = (cause: unknown) => fail(errorIn(element, quote(element, attribute), cause));
  try {
    if (condition) scope.cleanups.push(condition(element, settingOf(element, attribute), done));
    else custom(element, attribute, scope).then(done, refuse);
  } catch (error) {
    refuse(error);
  }
}
