import "skerry/elements";
import { attachRows, attachToasts, createScope } from "skerry/attachments";

const rows = document.querySelector("sk-rows")!;
rows.max satisfies number | null;
rows.addEventListener("sk-change", ({ detail }) => detail.count satisfies number);
document.querySelector("sk-toasts")!.duration satisfies number;

const { ctx } = createScope();
attachRows(ctx, rows, { min: 1, onChange: (count) => count.toFixed() }).refresh();
// @ts-expect-error: a number of milliseconds.
attachToasts(ctx, document.body, { duration: "6s" });
