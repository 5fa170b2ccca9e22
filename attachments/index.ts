export * from "./lists.ts";
export * from "./panels.ts";
export type { AttachmentContext } from "./shared/context.ts";
