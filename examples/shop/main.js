import { defineCondition } from "skerry/island";
import { $count } from "./cart-store.js";

defineCondition(
  "cart",
  (_island, value, signal) =>
    new Promise((resolve) => {
      const stop = $count.subscribe((count) => count >= Number(value) && resolve());
      signal.addEventListener("abort", stop);
    }),
);
