// What each engine really prints for a value, and what a prop makes of it. The back-ends page is written from this.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { pythonWith } from "../../scripts/python.js";
import { expect, test } from "../support/page.js";

const refused = "refused";

// Each case is [what the engine prints, what the prop holds]. Every fallback is null.
const python = {
  true: ["True", true],
  false: ["False", false],
  "nothing as a boolean": ["None", null],
  "nothing as a number": ["None", null],
  "nothing as text": ["None", "None"],
  "unknown name": ["", true],
  map: ["{'a': 1}", refused],
};

const engines = {
  Django: {
    command: () => [pythonWith("django"), "django_templates.py"],
    cases: {
      ...python,
      "localised fraction": ["1.249,5", refused],
      "localised thousands": ["12.000", 12],
      unlocalize: ["1249.5", 1249.5],
    },
  },
  Jinja: {
    command: () => [pythonWith("jinja2"), "jinja.py"],
    cases: {
      ...python,
      "small number": ["1e-05", 0.00001],
      "tojson in double quotes": ["{", refused],
      "tojson in single quotes": ['{"a": 1}', { a: 1 }],
      "tojson with forceescape": ['{"a": 1}', { a: 1 }],
    },
  },
  Twig: {
    command: () => ["php", "twig.php"],
    cases: {
      true: ["1", true],
      false: ["", true],
      "false as JSON": ["false", false],
      "nothing as a boolean": ["", true],
      "nothing as a JSON boolean": ["null", null],
      "nothing as a number": ["", null],
      "nothing as text": ["", ""],
      "small number": ["1.0E-5", 0.00001],
      "empty map": ["[]", []],
      "empty map, forced": ["{}", {}],
      "empty map, cast": ["{}", {}],
      "filtered list": ['{"1":2}', { 1: 2 }],
    },
  },
  ERB: {
    command: () => ["ruby", "erb.rb"],
    cases: {
      true: ["true", true],
      false: ["false", false],
      "nothing as a boolean": ["", true],
      "nothing as a JSON boolean": ["null", null],
      "nothing as a number": ["", null],
      "nothing as text": ["", ""],
      decimal: ["0.12495e4", 1249.5],
      // Ruby 3.4 puts spaces around the arrow.
      map: [expect.stringMatching(/^\{"a" ?=> ?1\}$/), refused],
    },
  },
  "html/template": {
    command: () => ["go", "run", "template.go"],
    cases: {
      true: ["true", true],
      false: ["false", false],
      "nil pointer as a boolean": ["<nil>", null],
      "nil pointer as a number": ["<nil>", null],
      "nil pointer as text": ["<nil>", "<nil>"],
      "nil interface as a boolean": ["", true],
      "unknown name": ["", true],
      "large number": ["1e+21", 1e21],
      map: ["map[a:1]", refused],
      "nil slice in a script": [" null ", null],
      "name that starts with on": ['"a b"', '"a b"'],
      "name that holds url": ["a%20b", "a%20b"],
      "name that is data": ["#ZgotmplZ", "#ZgotmplZ"],
    },
  },
};

// The probes are parsed first and upgraded one by one, so that each error belongs to one of them.
const probe = `
  import { define } from "skerry";
  import * as v from "valibot";

  define("x-probe")
    .withProps((p) => ({
      flag: p.boolean(null),
      amount: p.number(null),
      json: p.json(v.unknown()),
      text: p.string(null),
      once: p.string(null),
      imageUrl: p.string(null),
      data: p.string(null),
    }))
    .setup(() => {});

  window.cases = {};
  for (const element of [...document.querySelector("template").content.children]) {
    const attribute = element.attributes[1];
    const name = attribute?.name.replace("-url", "Url") ?? "json";
    const printed = attribute?.value ?? element.textContent;
    let failed = false;
    window.onerror = () => (failed = true);
    document.body.append(element);
    cases[element.id] = [printed, failed ? "${refused}" : element[name]];
  }`;

for (const [engine, { command, cases }] of Object.entries(engines)) {
  test(`reads what ${engine} prints`, async ({ page, serve }) => {
    const [program, ...args] = command();
    const markup = execFileSync(program, args, {
      cwd: join(import.meta.dirname, "probes"),
      encoding: "utf8",
    });
    const { url } = await serve({
      "/": `<!doctype html><template>${markup}</template><script type="module" src="/probe.js"></script>`,
      "/probe.js": probe,
    });
    await page.goto(url);
    expect(await page.evaluate("window.cases")).toStrictEqual(cases);
  });
}
