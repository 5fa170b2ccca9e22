import { atom, computed } from "nanostores";

/** What is in the cart: `{ sku, name, price, quantity }` for each product. Every island shares this store. */
export const $lines = atom([]);

const sum = (lines, amountOf) => lines.reduce((total, line) => total + amountOf(line), 0);

export const $count = computed($lines, (lines) => sum(lines, (line) => line.quantity));
export const $total = computed($lines, (lines) => sum(lines, (line) => line.quantity * line.price));

export const quantityOf = (sku) => $lines.get().find((line) => line.sku === sku)?.quantity ?? 0;

export function add(product, quantity) {
  const lines = $lines.get();
  const line = { ...product, quantity: quantityOf(product.sku) + quantity };
  const index = lines.findIndex(({ sku }) => sku === product.sku);
  $lines.set(index < 0 ? [...lines, line] : lines.with(index, line));
}

export const remove = (sku) => $lines.set($lines.get().filter((line) => line.sku !== sku));

export const money = new Intl.NumberFormat("en", { style: "currency", currency: "EUR" }).format;
