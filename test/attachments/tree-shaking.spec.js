import { build } from "esbuild";
import { entries } from "../../scripts/entries.js";
import { root } from "../../scripts/run.js";
import { expect, test } from "../support/page.js";

/** What attachments share. */
const shared = ["dom", "fields", "layers", "lists", "reveal", "src/base/hosts.ts"];

/** The exports of a bundle of `names`, and the source files that put bytes into it. */
async function bundleOf(names) {
  const { metafile } = await build({
    stdin: {
      contents: `export ${names} from ${JSON.stringify(entries["skerry/attachments"])}`,
      resolveDir: root,
    },
    absWorkingDir: root,
    bundle: true,
    minify: true,
    format: "esm",
    external: ["nanostores"],
    write: false,
    metafile: true,
  });
  const [{ exports, inputs }] = Object.values(metafile.outputs);
  return { exports, files: Object.keys(inputs).filter((file) => inputs[file].bytesInOutput) };
}

/** The file or folder of an export's pattern. */
const homeOf = (name) =>
  name
    .replace("formAssociated", "formControl")
    .replace(/^attach/, "")
    .replace(/\B[A-Z]/g, "-$&")
    .toLowerCase();

for (const name of (await bundleOf("*")).exports.filter((name) => name !== "createScope")) {
  test(`importing ${name} brings no other attachment, and nothing of the core`, async () => {
    const { files } = await bundleOf(`{ ${name} }`);
    const homes = new Set(files.map((file) => file.replace(/^attachments\/([\w-]+).*/, "$1")));
    for (const folder of shared) homes.delete(folder);
    expect(homes).toEqual(new Set([homeOf(name)]));
  });
}

test("importing nothing brings nothing", async () => {
  expect((await bundleOf("{}")).files).toEqual([]);
});
