import { builtIn } from "../loader/conditions.ts";
import { beforeDefine, gate, isSkerry } from "../loader/gate.ts";
import { cancel, launch, type Wait } from "../loader/launch.ts";
import { initializerAttribute } from "./initializer.ts";
import { closedIsland, markReady, start, templatesOf } from "./start.ts";

/** Defines `<is-land>`, and makes the custom elements that are defined from now on wait inside it. */
export function defineIsland(): void {
  class Island extends HTMLElement {
    static observedAttributes = [
      "ready",
      "failed",
      "import",
      ...Object.keys(builtIn).flatMap((name) => [`on:${name}`, `data-when-${name}`]),
    ];

    #wait: Wait | undefined;
    #wasReady = false;

    connectedCallback(): void {
      this.disconnectedCallback();
      if (!this.isConnected) return;
      // An island that has been ready stays so, and a clone from Turbo's cache comes with the attribute.
      const awake = this.#wasReady || this.hasAttribute("ready");
      this.#wait = launch(this, (wait) => this.#start(wait), awake);
    }

    connectedMoveCallback(): void {
      // One that waits may have left the island around it.
      if (!this.#wasReady) this.connectedCallback();
    }

    disconnectedCallback(): void {
      const wait = this.#wait;
      this.#wait = undefined;
      if (wait) cancel(wait);
    }

    attributeChangedCallback(name: string, old: string | null, value: string | null): void {
      if (!this.#wait || old === value) return;
      if (name === "ready") {
        if (value === null && this.#wasReady) this.#outlastMorph();
      } else if (name === "failed") {
        if (value === null && this.#wait.outcome === "failed") this.connectedCallback();
      } else if (!this.#wasReady) this.connectedCallback();
      // The cleanup may change the DOM, which has to wait until a morph has finished.
      else if (name === "import") queueMicrotask(() => this.connectedCallback());
    }

    async #start(wait: Wait): Promise<boolean> {
      const isNews = !this.#wasReady || !!initializerAttribute(this);
      await start(this, wait);
      this.#wasReady ||= !wait.ended;
      return isNews;
    }

    /** A morph resets an element's attributes to the server's, which lack `ready`, and then its children. */
    async #outlastMorph(): Promise<void> {
      this.dispatchEvent(new Event("skerry:morph"));
      let changed = false;
      const note = (records: MutationRecord[]) => {
        changed ||= records.some(({ target, attributeName }) => target !== this || !attributeName);
      };
      const observer = new MutationObserver(note);
      observer.observe(this, { subtree: true, childList: true, characterData: true, attributes: true });
      await undefined;
      note(observer.takeRecords());
      observer.disconnect();
      if (changed || templatesOf(this).length) this.connectedCallback();
      markReady(this);
    }
  }

  customElements.define("is-land", Island);
  beforeDefine((_tag, prototype) => isSkerry(prototype) || gate(prototype, closedIsland));
}
