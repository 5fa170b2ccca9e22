import { allElements, ancestor, hasFailed, isWaiting } from "./elements.ts";
import { createWaker, isStranded } from "./islands.ts";
import type { Probe } from "./protocol.ts";
import { createShower } from "./showing.ts";
import { undefinedElements } from "./tags.ts";
import { watchTimers } from "./timers.ts";

/** How long after the last step a timer is waited for, on a page that looks complete. */
const BRIEF_MS = 500;

/** The same for data, and for timers while something is missing. A lone consumer warns after 3 seconds. */
const PATIENT_MS = 3500;

export interface Settler {
  advance: Probe["advance"];
  /** Gives markup that has just been added the same time as the page had. */
  restart(): void;
}

/**
 * A page may poll for ever, so only islands and code are awaited without end. `addRows` is called once the
 * page's own code has come, and says whether it added markup.
 */
export function createSettler(
  definitions: Set<string>,
  allowedTags: RegExp,
  addRows: (elements: Element[]) => boolean,
): Settler {
  const timers = watchTimers();
  const wake = createWaker();
  const show = createShower(timers.nextFrame);
  const last = { step: 0, definitions: -1, answer: 0, finished: 0 };
  const restart = (): void => {
    last.step = performance.now();
  };

  const advance: Probe["advance"] = async (traffic) => {
    await timers.nextFrame();
    const now = performance.now();
    const elements = allElements();
    const starting = wake(elements);
    const hasAnswer = traffic.finished !== last.finished;
    if (starting || definitions.size !== last.definitions) last.step = now;
    if (hasAnswer) last.answer = now;
    Object.assign(last, { definitions: definitions.size, finished: traffic.finished });

    if (starting) return `${(starting.cloneNode() as Element).outerHTML.replace(/><\/[^<]*$/, ">")} to start`;
    if (traffic.scripts) return "a script";
    if (addRows(elements)) {
      restart();
      return "a template's row";
    }
    const patience = last.step + PATIENT_MS;
    if ((traffic.data || hasAnswer) && now < patience) return "a request";

    const missing = undefinedElements(elements, allowedTags);
    if (await show(missing, last.step)) return "a definition";
    const isIncomplete =
      missing.length > 0 ||
      elements.some((each) => isWaiting(each) && !isStranded(each) && !ancestor(each, hasFailed));
    const brief = Math.min(Math.max(last.step, last.answer) + BRIEF_MS, patience);
    if (timers.isDueBefore(isIncomplete ? patience : brief)) return "a timer";
    if (isIncomplete && timers.repeats() && now < patience) return "a timer";
  };
  return { advance, restart };
}
