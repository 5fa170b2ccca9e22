export const start = () =>
  customElements.define(
    "x-counter",
    class extends HTMLElement {
      connectedCallback() {
        const display = this.querySelector('[data-ref="display"]');
        const button = this.querySelector('[data-ref="button"]');
        display.textContent = Number(this.getAttribute("count"));
        button.addEventListener("click", () => {
          const count = Number(this.getAttribute("count")) + 1;
          this.setAttribute("count", count);
          display.textContent = count;
        });
      }
    },
  );
