import { measureBundles } from "../size-limit.js";
import { bytes, table } from "../table.js";

/** The tags whose attachment has another name. */
const attachmentOf = { form: "attachValidation", toolbar: "attachRovingFocus" };

export function run() {
  const sizes = measureBundles();
  const names = Object.keys(sizes);
  const patterns = names.flatMap((name) => {
    const tag = name.match(/^skerry\/elements\/(.+)/)?.[1];
    return tag
      ? { name, tag, attachment: attachmentOf[tag] ?? `attach${tag[0].toUpperCase()}${tag.slice(1)}` }
      : [];
  });
  const paired = patterns.flatMap(({ name, attachment }) => [name, attachment]);
  const labelOf = (name) =>
    name.includes(" ") ? `${name[0].toUpperCase()}${name.slice(1)}, with nanostores` : `\`${name}\``;

  return [
    table(
      ["Bundle", "Size"],
      names.filter((name) => !paired.includes(name)).map((name) => [labelOf(name), bytes(sizes[name])]),
    ),
    table(
      ["Element", "Size", "Its attachment alone", "Size"],
      patterns.map(({ name, tag, attachment }) => [
        `\`<sk-${tag}>\``,
        bytes(sizes[name]),
        `\`${attachment}\``,
        bytes(sizes[attachment]),
      ]),
    ),
  ];
}
