export { attachDialog, type DialogOptions } from "./dialog.ts";
