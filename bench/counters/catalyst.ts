import { attr, controller, target } from "@github/catalyst";

export function start(): unknown {
  @controller("x-counter")
  class XCounterElement extends HTMLElement {
    @attr count = 0;
    @target display!: HTMLElement;

    connectedCallback(): void {
      this.display.textContent = String(this.count);
    }

    increment(): void {
      this.display.textContent = String(++this.count);
    }
  }
  return XCounterElement;
}
