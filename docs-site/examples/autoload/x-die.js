import { define } from "skerry";

define("x-die")
  .withRefs((r) => ({ face: r.one("button") }))
  .setup(({ refs: { face }, on }) => {
    const roll = () => {
      const pips = 1 + Math.floor(Math.random() * 6);
      face.textContent = "⚀⚁⚂⚃⚄⚅".charAt(pips - 1);
      face.ariaLabel = `${pips}. Roll again`;
    };
    on(face, "click", roll);
    roll();
  });
