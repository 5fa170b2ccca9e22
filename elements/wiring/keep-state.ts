import type { Mixin } from "skerry/core";

/** The callbacks that every component's class has. */
type ComponentClass = {
  observedAttributes: string[];
  new (): HTMLElement & {
    connectedCallback(): void;
    attributeChangedCallback(name: string, old: string | null, text: string | null): void;
  };
};

/**
 * Follows the state's attribute when that was written in the browser. A morph strips attributes from the last
 * to the first, so the loss of this one tells a morph from a script that removes the state.
 */
const mark = "data-changed";

/**
 * Keeps the state in `attribute` through a morph whose markup says nothing of it. As with any prop, a value
 * that the server does send wins. `transient` state, such as an open menu, does not come back in a cached page.
 */
export const keepState =
  (attribute: string, { transient = false } = {}): Mixin =>
  (Component) => {
    const Base = Component as unknown as ComponentClass;
    return class extends Base {
      static override observedAttributes = [...Base.observedAttributes, mark];

      #connected = false;
      #morphing = false;
      /** Whether a write of the state is the browser's, and not the server's. */
      #ownWrites = false;

      override connectedCallback(): void {
        const isCopy = !this.#connected && this.hasAttribute(mark);
        this.#connected = this.#ownWrites = true;
        if (transient && isCopy) this.removeAttribute(attribute);
        super.connectedCallback();
      }

      override attributeChangedCallback(name: string, old: string | null, text: string | null): void {
        // Alpine's morph sets the server's attributes after it has stripped the others.
        if (name === "data-live") this.#ownWrites = this.#connected && text !== null;
        if (name === mark && text === null) this.#hold(this.getAttribute(attribute));
        if (name === attribute) {
          if (this.#morphing && text === null) return;
          if (this.#ownWrites) this.toggleAttribute(mark, text !== null);
        }
        super.attributeChangedCallback(name, old, text);
      }

      /** Writes the state's attribute back once the morph is over, unless the server sent one. */
      #hold(text: string | null): void {
        if (text === null) return;
        this.#morphing = true;
        queueMicrotask(() => {
          this.#morphing = false;
          if (this.hasAttribute(attribute) || !Reflect.get(this, attribute)) return;
          this.setAttribute(attribute, text);
          this.toggleAttribute(mark, true);
        });
      }
    };
  };
