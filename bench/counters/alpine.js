import Alpine from "alpinejs";

export function start() {
  Alpine.data("counter", (count) => ({
    count,
    increment() {
      this.count++;
    },
  }));
  Alpine.start();
}
