import { buttonOf } from "./buttons.ts";
import { interactionEvents, nameOf, settingOf } from "./conditions.ts";
import { counterpart } from "./counterpart.ts";
import type { Wait } from "./launch.ts";
import { delay, end, listen, type Scope, until } from "./scope.ts";
import { nextTask } from "./slices.ts";
import { state, type Waiting, waits } from "./state.ts";

const LONGEST_HOLD_MS = 5000;
const LONGEST_PRESS_MS = 1000;
const SOON = ["interaction", "visible", "idle", "load"];

let delivering: Element | undefined;
let endPress: (() => void) | undefined;

/** The waits on the path that can be expected to end soon, outermost first. */
function holdersOf(path: EventTarget[]) {
  let holders: Wait[] = [];
  for (const wait of path.flatMap((target: Waiting) => target[waits] ?? [])) {
    const soon = !wait.outcome && wait.unmet.every((attribute) => SOON.includes(nameOf(attribute)));
    // While earlier clicks are still being delivered, a new one has to queue behind them.
    if (soon || wait.queue) holders.unshift(wait);
    // Whatever is inside an island that may never start will not start either.
    else if (wait.outcome !== "started" && !wait.ended && wait.element.localName === "is-land") holders = [];
  }
  return holders;
}

async function settled(holders: Wait[]) {
  const scope: Scope = { cleanups: [] };
  const inTurn = async () => {
    for (const wait of holders) {
      if (!wait.outcome) await until(scope, (done) => state.events.join(wait, done));
      if (wait.outcome !== "started") return;
    }
  };
  await Promise.race([inTurn(), until(scope, delay(LONGEST_HOLD_MS))]);
  end(scope);
}

function deliver(event: Event, target: Element) {
  delivering = target;
  if (event instanceof SubmitEvent) {
    const submitter = event.submitter as HTMLButtonElement | null;
    // A field named "requestSubmit" would hide the method.
    HTMLFormElement.prototype.requestSubmit.call(target, submitter?.form === target ? submitter : null);
  } else {
    target.dispatchEvent(new (event.constructor as typeof Event)(event.type, event));
  }
  delivering = undefined;
}

function hold(event: Event) {
  endPress?.();
  const path = event.composedPath();
  const isClick = event.type === "click";
  // A script's own `submit` event is no submission, and one caused by a delivered click has waited already.
  if (isClick ? path.includes(delivering!) : delivering || !event.isTrusted) return;
  const holders = holdersOf(path);
  const [outermost] = holders;
  if (!outermost || !event.cancelable) return;
  const clicked = path[0] as Element;
  const control = isClick ? buttonOf(path) : clicked;
  // An island inside a button is only its label.
  if (!control || path.indexOf(control) > path.indexOf(outermost.element)) return;

  event.preventDefault();
  event.stopImmediatePropagation();
  // The event stops here, short of the listeners of `on:interaction`.
  for (const wait of holders) {
    for (const attribute of wait.unmet) {
      const listed = settingOf(wait.element, attribute);
      const wakes = !listed || interactionEvents(listed).includes(event.type);
      if (wakes && nameOf(attribute) === "interaction") wait.meet(wait, attribute);
    }
  }

  // Found before any held click is delivered, since a click may change the text that it is found by.
  const found = settled(holders).then(() => {
    const { element } = holders.findLast(({ element }) => element.isConnected) ?? outermost;
    return counterpart(element, control);
  });
  const queue = Promise.all([found, outermost.queue]).then(async ([target]) => {
    // A task for each, as with real clicks, lets a framework render in between.
    await nextTask();
    if (target?.isConnected && !target.matches(":disabled")) {
      deliver(event, clicked.isConnected ? clicked : target);
    }
    if (outermost.queue === queue) outermost.queue = undefined;
  });
  outermost.queue = queue;
}

/** A button that moves or is replaced between press and release gets no click, so its island waits. */
function notePress(event: Event) {
  const path = event.composedPath();
  const holders = holdersOf(path);
  if (!holders.length || !buttonOf(path)) return;
  const press = new Promise<void>((resolve) => {
    endPress = resolve;
    setTimeout(resolve, LONGEST_PRESS_MS);
  });
  for (const wait of holders) wait.press = press;
}

function listenIn(root: EventTarget) {
  if (state.roots.has(root)) return;
  state.roots.add(root);
  root.addEventListener("click", hold, true);
  root.addEventListener("submit", hold, true);
  listen(root, "pointerdown", notePress);
  // The window hears a click before the page's own listeners do, but `submit` stays inside its shadow root.
  listenIn(window);
}

/** Holds the clicks and submits inside a waiting element, and delivers them when the wait is over. */
export function holdEvents(wait: Wait): void {
  const element: Waiting = wait.element;
  element[waits] = element[waits]?.filter(({ ended, queue }) => queue || !ended).concat(wait) ?? [wait];
  listenIn(wait.element.getRootNode());
}
