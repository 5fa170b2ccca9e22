import { Instance } from "../../core/instance.ts";
import { createDefine } from "../define.ts";

export * from "../../core/without-bind.ts";
export { debounce, throttle } from "../timing.ts";

export const define = createDefine<false>(Instance);
