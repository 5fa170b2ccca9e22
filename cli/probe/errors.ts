import { nearest } from "../../src/development/spelling.ts";
import { allElements, ancestor, hasFailed, isComponent, isWaiting, placeOf } from "./elements.ts";
import { conditionNames } from "./islands.ts";
import { conditionPrefix, fromComponent, fromLoader, quotedAttribute, textOf } from "./messages.ts";
import type { Observation } from "./protocol.ts";

/** Skerry's warnings that tell of a mistake. A module that loads later may still mend it, hence the test. */
const warnings: [RegExp, (element: Element, message: string) => Observation | undefined][] = [
  [
    /: unknown condition/,
    (element, message) => {
      const { name = "" } = quotedAttribute(element, message) ?? {};
      const condition = name.replace(conditionPrefix, "");
      if (conditionNames().includes(condition)) return;
      const meant = nearest(condition, conditionNames());
      return {
        kind: "condition",
        tag: element.localName,
        cause: "unknown condition",
        suggestion: meant && name.slice(0, name.length - condition.length) + meant,
        ...placeOf(element, name),
      };
    },
  ],
  [
    / context ".*": no provider/,
    (element, message) => {
      if (!isWaiting(element) || ancestor(element, hasFailed)) return;
      const [, subject, cause = ""] = message.match(/(context ".*?"): (.*)/)!;
      return { kind: "context", tag: element.localName, subject, cause, ...placeOf(element) };
    },
  ],
];

/**
 * Notes what Skerry reports from now on, and gives a function that lists it. None of it is passed on: the
 * browser would send each error to Node with its stack, which for a long table takes longer than the check.
 */
export function watchErrors(): () => Observation[] {
  const noted: Observation[] = [];
  const warned: (() => Observation | undefined)[] = [];
  const known = new Set<unknown>();
  const blamed = new WeakMap<Element, string[]>();

  /** An older Skerry passes no element. It is then the next that the message quotes, or the next to fail. */
  function guessHost(error: unknown): Element | undefined {
    const message = textOf(error);
    const components = allElements().filter(isComponent);
    const named = components.filter(({ localName }) => message.startsWith(`<${localName}> `));
    return (
      named.find((each) => quotedAttribute(each, message) && !blamed.get(each)?.includes(message)) ??
      (named.length ? named : components).find(
        (each) => hasFailed(each) && !blamed.get(each)?.includes("failed"),
      ) ??
      (named.length === 1 ? named[0] : undefined)
    );
  }

  addEventListener(
    "island:error",
    (event) => {
      const { error } = (event as CustomEvent).detail;
      known.add(error);
      noted.push(fromLoader(event.composedPath()[0] as Element, textOf(error)));
    },
    true,
  );

  // The core passes the component as a second argument, which browsers ignore.
  window.reportError = (error: unknown, passed?: unknown) => {
    // `references.ts` finds this in every dialog, and knows which may get the element later.
    if (textOf(error).startsWith("<sk-dialog> initial-focus=")) return;
    if (passed instanceof Element || !known.has(error)) {
      const host = passed instanceof Element ? passed : guessHost(error);
      if (host) blamed.set(host, [...(blamed.get(host) ?? []), hasFailed(host) ? "failed" : textOf(error)]);
      noted.push(host ? fromComponent(host, error) : { kind: "setup", cause: textOf(error) });
    }
  };

  console.warn = (message, element) => {
    if (typeof message === "string" && element instanceof Element) {
      const read = warnings.find(([pattern]) => pattern.test(message))?.[1];
      if (read) warned.push(() => read(element, message));
    }
  };

  return () => [...noted, ...warned.flatMap((read) => read() ?? [])];
}
