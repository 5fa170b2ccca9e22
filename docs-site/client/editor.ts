import Prism from "prismjs";
import { define } from "skerry";

// The site's other code blocks are highlighted already.
Prism.manual = true;

/** A text field drawn over a highlighted copy of its text. */
export const Editor = define("docs-editor")
  .withProps((p) => ({ language: p.oneOf(["html", "js", "css"]) }))
  .withRefs((r) => ({ copy: r.one("pre"), field: r.one("textarea") }))
  .setup(({ host: { language }, refs: { copy, field }, on }) => {
    function highlight(): void {
      // Prism escapes the text. The added line gives an empty last line its height.
      copy.innerHTML = Prism.highlight(`${field.value}\n`, Prism.languages[language]!, language);
    }

    highlight();
    on(field, "input", highlight);

    return {
      get code(): string {
        return field.value;
      },
      set code(text: string) {
        field.value = text;
        highlight();
      },
    };
  });
