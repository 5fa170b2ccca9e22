// `create`, `max`, `clearable` and `depends-on`, beside a plain <select> on which the test does the same by hand.
import { expect } from "chai";
import "skerry/elements/select";
import { press } from "../attachments/support.js";
import { viewOf } from "../select/support.js";
import { choose, controlOf, itActsLike, retype } from "./harness.js";

/** The server prints the first two. No name holds another, so the text never finds a different one. */
const names = ["Bergen", "Oslo", "Hull", "Cork"];
const values = (form) => [...controlOf(form).selectedOptions].map(({ value }) => value);
const max = 2;

const country = `<select name="country" aria-label="Country"><option>NO<option>SE</select>`;
const selectOf = ({ preset, required }, multiple) =>
  `<select id="field" name="n" aria-label="Port" ${required ? "required" : ""} ${multiple ? "multiple" : ""}>
    ${multiple ? "" : '<option value="">---'}
    ${[1, 2].map((number) => `<option ${number === preset ? "selected" : ""}>${names[number - 1]}`).join("")}</select>`;

const changeCountry = ({ country }) => choose(country, country.value === "NO" ? "SE" : "NO");
function set(form, number) {
  controlOf(form).value = names[number % 2];
}

for (const multiple of [false, true]) {
  function add(form, ...added) {
    const select = controlOf(form);
    const chosen = multiple ? values(form) : [];
    for (const name of added) {
      if (chosen.includes(name) || chosen.length >= max) continue;
      if (![...select.options].some(({ value }) => value === name))
        select.insertAdjacentHTML("beforeend", `<option class="added">${name}`);
      chosen.push(name);
    }
    choose(select, ...chosen);
  }
  const clear = (form) => choose(controlOf(form), "");
  const listOf = (number) => [names[number], names[(number + 2) % 4]];

  describe(`<sk-select create clearable depends-on${multiple ? " max" : ""}>`, () => {
    itActsLike(`acts like a ${multiple ? "multiple " : ""}select`, {
      native: {
        markup: (start) => country + selectOf(start, multiple),
        person: {
          "type and Enter": (form, number) => add(form, names[number]),
          "type a part and leave": () => {},
          clear,
          "change the country"(form) {
            clear(form);
            changeCountry(form);
          },
          ...(multiple && { paste: (form, number) => add(form, ...listOf(number)) }),
        },
        check(form) {
          form.onreset = () => {
            for (const option of form.querySelectorAll(".added")) option.remove();
          };
        },
        set,
      },
      twin: {
        markup: (start) =>
          `${country}<sk-select create clearable depends-on="country" max="${max}">${selectOf(start, multiple)}</sk-select>`,
        person: {
          async "type and Enter"(form, number) {
            await retype(viewOf(form).input, names[number]);
            await press("Enter");
          },
          "type a part and leave": (form, number) => retype(viewOf(form).input, names[number].slice(0, 2)),
          clear: (form) => form.querySelector("[data-clear]")?.click(),
          "change the country": changeCountry,
          paste(form, number) {
            const event = new Event("paste");
            event.clipboardData = { getData: () => listOf(number).join("\n") };
            viewOf(form).input.dispatchEvent(event);
          },
        },
        set,
        check(form) {
          const { input, chips } = viewOf(form);
          expect(multiple ? chips() : [input.value]).to.deep.equal(values(form));
        },
      },
    });
  });
}
