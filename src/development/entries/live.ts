import * as production from "../../live/index.ts";
import { checked } from "../checks/check.ts";
import { has } from "../checks/describe.ts";
import { anything, container, optional } from "../checks/rules.ts";

export * from "../../live/index.ts";

export const refresh = checked("refresh", production.refresh, {
  root: optional({
    ...container,
    mend: (value, call) =>
      has(value, "preventDefault")
        ? "As a listener, write (event) => refresh(event.target)."
        : container.mend?.(value, call),
  }),
  // `forEach(refresh)` passes an index.
  morph: anything,
});
