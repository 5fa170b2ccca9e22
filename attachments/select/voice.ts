import type { AttachmentContext } from "../dom/context.ts";
import { createTimer } from "../dom/timer.ts";
import type { Parts } from "./parts.ts";

/** The milliseconds without a key after which the person is taken to be listening. */
const pause = 400;

/** How a select tells the person what has happened. */
export interface Voice {
  /** Has a screen reader say a text now. */
  say(text: string): void;
  /** Shows the list's message. A new one is said once the typing pauses, as each key cuts speech short. */
  show(message: string): void;
  /** Takes what has been said out of the page, where someone who reads it would meet that again. */
  forget(): void;
}

/** Makes the voice of a select. */
export function createVoice(ctx: AttachmentContext, { box, status, region }: Parts): Voice {
  const later = createTimer(ctx);
  let unsaid = "";
  const say = (text: string) => region.append(`${text}\n`);

  function sayMessage() {
    say(unsaid);
    unsaid = "";
  }

  const forget = () => region.replaceChildren();
  for (const type of ["keydown", "mousedown"] as const) ctx.on(box, type, forget, true);

  return {
    say,
    forget,
    show(message) {
      if (status.textContent !== message) status.textContent = unsaid = message;
      later(unsaid ? sayMessage : undefined, pause);
    },
  };
}
