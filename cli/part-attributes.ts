import { nearest } from "../src/development/spelling.ts";

/** The `data-` attributes that a ready-made tag looks for inside itself, with the elements that have them. */
const partAttributes = [
  { host: "sk-form", on: /^(p|span|div|small|ul|strong|em|output)$/, names: ["data-error-for"] },
  { host: "sk-rows", on: /^(button|a)$/, names: ["data-add", "data-remove"] },
];

/** The attribute among an element's that is nearly one of those, if it has none of them. */
export function nearPartAttribute(
  tag: string,
  attributes: string[],
): { host: string; name: string; meant: string } | undefined {
  const { host = "", names = [] } = partAttributes.find(({ on }) => on.test(tag)) ?? {};
  if (names.some((name) => attributes.includes(name))) return;
  for (const name of attributes) {
    const meant = nearest(name, names);
    if (meant) return { host, name, meant };
  }
}
