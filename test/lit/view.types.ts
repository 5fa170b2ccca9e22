import { html } from "lit-html";
import { atom } from "nanostores";
import { define } from "skerry";
import { attachView } from "skerry/lit";

const $count = atom(1);
const $names = atom(["Ada"]);

define("x-view", (ctx) => {
  attachView(ctx, ctx.host, $names, (names) => html`${names.join()}`);
  attachView(ctx, ctx.host, [$count, $names], (count, names) => html`${count.toFixed()} ${names.join()}`);
  // @ts-expect-error the first value is a number
  attachView(ctx, ctx.host, [$count, $names], (count) => html`${count.join()}`);
  // @ts-expect-error a value is not a store
  attachView(ctx, ctx.host, 1, () => html``);
});
