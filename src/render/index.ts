export { type RenderListOptions, renderList } from "./list.ts";
export { type RenderOptions, render } from "./single.ts";
