import { Application, Controller } from "@hotwired/stimulus";

class Counter extends Controller {
  static targets = ["display"];
  static values = { count: Number };

  increment() {
    this.countValue++;
  }

  countValueChanged() {
    this.displayTarget.textContent = this.countValue;
  }
}

export const start = () => Application.start().register("counter", Counter);
