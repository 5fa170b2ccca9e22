// The least that an element can do with an atom and an observed attribute: no checks, no waiting, no cleanup.
import { atom } from "nanostores";

export const start = () =>
  customElements.define(
    "x-counter",
    class extends HTMLElement {
      static observedAttributes = ["count"];
      #count = atom(0);

      attributeChangedCallback(_name, _old, text) {
        this.#count.set(Number(text));
      }

      connectedCallback() {
        const display = this.querySelector('[data-ref="display"]');
        const button = this.querySelector('[data-ref="button"]');
        button.addEventListener("click", () => this.setAttribute("count", this.#count.get() + 1));
        this.#count.subscribe((count) => {
          display.textContent = count;
        });
      }
    },
  );
