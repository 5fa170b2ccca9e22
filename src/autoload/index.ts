export { configure, defineCondition } from "../loader/configure.ts";
export type { Condition, IslandErrorDetail, IslandOptions } from "../loader/types.ts";
export { type AutoloadOptions, autoload } from "./autoload.ts";
export type { AutoloadSource } from "./source.ts";
