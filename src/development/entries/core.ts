import { InstanceWithBind } from "../../core/with-bind.ts";
import { createDefine } from "../define.ts";

export * from "../../core/index.ts";
export { debounce, throttle } from "../timing.ts";

export const define = createDefine<true>(InstanceWithBind);
