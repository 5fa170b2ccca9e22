import type { Obstacle } from "../loader/gate.ts";
import type { Wait } from "../loader/launch.ts";
import { blame, quote } from "../loader/messages.ts";
import { own } from "../loader/own.ts";
import { parsed } from "../loader/page.ts";
import { readProps } from "../loader/props.ts";
import { until } from "../loader/scope.ts";
import { turn } from "../loader/slices.ts";
import { state } from "../loader/state.ts";
import { waitingIsland } from "../loader/tree.ts";
import { waitList } from "../loader/wait-list.ts";
import { initialize, initializerAttribute } from "./initializer.ts";
import { importModule } from "./modules.ts";
import { runScript } from "./scripts.ts";
import { unpack } from "./templates.ts";

/** The islands whose custom elements may connect, and the elements that wait for the others. */
const opened = new WeakSet<Element>();
const gated = waitList<Element>();

/** Holds a custom element back while it is inside an island that has not opened. */
export const closedIsland: Obstacle = (element) => {
  const island = waitingIsland(element);
  return island && !opened.has(island) ? (done) => gated.join(island, done) : undefined;
};

function open(island: Element) {
  opened.add(island);
  gated.wake(island);
  for (const element of own(island, "[defer-hydration]")) element.removeAttribute("defer-hydration");
}

/** Sets `ready`, which lets the elements and islands inside start. */
export function markReady(island: Element): void {
  island.toggleAttribute("ready", true);
  open(island);
  state.events.wake(island);
}

/** The templates that an island has yet to unpack. */
export const templatesOf = (island: Element): HTMLTemplateElement[] => own(island, "template[data-island]");

/** Does all that follows an island's conditions, up to `ready`. */
export async function start(island: HTMLElement, wait: Wait): Promise<void> {
  const specifier = island.getAttribute("import")?.trim();
  const attribute = initializerAttribute(island);
  // Many islands may wait for one thing, so each takes a new turn afterwards. None comes after removal.
  const nextTurn = () => until(wait, turn);

  let module = {};
  if (specifier) module = await blame(island, quote(island, "import"), () => importModule(specifier, wait));
  await until(wait, parsed(island));
  await wait.press;
  await nextTurn();

  // Read first, since a template may replace the script that holds them.
  const props = attribute && readProps(island);
  unpack(island, templatesOf(island));
  for (const script of own<HTMLScriptElement>(island, 'script[type="module/island"]')) {
    await runScript(island, script, wait);
    await nextTurn();
  }
  if (attribute && props) {
    // An initializer may wait for the custom elements inside.
    open(island);
    await initialize(island, attribute, props, module, wait);
    await nextTurn();
  }
  if (!wait.ended) markReady(island);
}
