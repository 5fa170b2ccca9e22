import { test as base, expect } from "../../support/page.js";
import { faults } from "./facts.js";
import { startReader, transcriptLine } from "./reader.js";
import { buildSkerry } from "./site.js";

export { expect };

/**
 * Playwright's `test`, with the built `skerry` and `follow(url, steps)`. A step is a key and the facts that it must
 * convey: `["Tab", "Actions", role.button]`. The first may have "(load)" for a key. With TRANSCRIPT set, all that was
 * said is printed.
 */
export const test = base.extend({
  skerry: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const skerry = await buildSkerry();
      await use(skerry);
      skerry.remove();
    },
    { scope: "worker", timeout: 180_000 },
  ],

  reader: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const reader = await startReader();
      await use(reader);
      await reader.stop();
    },
    // Long enough to wait for another run's Orca.
    { scope: "worker", timeout: 600_000 },
  ],

  async follow({ reader }, use, { title }) {
    const transcript = [];
    await use(async (url, steps) => {
      for (const [key, ...facts] of steps[0][0] === "(load)" ? steps : [["(load)"], ...steps]) {
        const heard = await (key === "(load)" ? reader.open(url, facts) : reader.press(key, facts));
        transcript.push(transcriptLine(key, heard));
        expect(faults(facts, heard.join(" ")), transcript.join("\n")).toEqual([]);
      }
    });
    if (process.env.TRANSCRIPT) console.log(`\n${title}\n${transcript.join("\n")}`);
  },
});
