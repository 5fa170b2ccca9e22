// A frame has a history of its own, so the browser's real Back can be tried in every engine.
import { expect } from "chai";
import { press } from "../attachments/support.js";
import { mount, nextFrame, until } from "../support/dom.js";
import { choose, retype } from "../twins/harness.js";
import { viewOf } from "./support.js";

it("has fetched and created choices after Back, but not on a new visit, however late it starts", async () => {
  // One frame for both: WebKit's Back leaves a page's second frame blank.
  const frame = mount("<iframe></iframe>");
  for (const search of ["", "?late"]) {
    const visit = (path) => (page) => page.location.assign(new URL(path, import.meta.url));
    async function arrive(go) {
      const loaded = new Promise((resolve) => frame.addEventListener("load", resolve, { once: true }));
      go(frame.contentWindow);
      await loaded;
      await until(() => !frame.contentDocument.querySelector("[defer-hydration]"));
      // A page that is left while it loads gets no entry in the history.
      await nextFrame();
      return [...frame.contentDocument.querySelectorAll("sk-select")].map(viewOf);
    }
    const posted = () => `${new URLSearchParams(new FormData(frame.contentDocument.forms[0]))}`;
    const away = visit("../twins/back/away.html");
    const back = ({ history }) => history.back();

    let [city, tags, secret] = await arrive(visit(`back/form.html${search}`));
    choose(city.select.form.country, "SE");
    await retype(city.input, "m");
    await press("Enter");
    await city.shows("Malmö");
    for (const [view, text] of [
      [tags, "known"],
      [tags, "new"],
      [secret, "hush"],
    ]) {
      await retype(view.input, text);
      await press("Enter");
    }
    const entered = "country=SE&city=9&tags=old&tags=known&tags=new";
    expect(posted()).to.equal(`${entered}&secret=hush`);

    for (const _ of ["once", "again"]) {
      await arrive(away);
      [city, tags] = await arrive(back);
      await until(() => posted().startsWith("country=SE"));
      await nextFrame();
      expect(posted()).to.equal(entered);
      expect([city.input.value, city.select.selectedOptions[0].dataset.zip]).to.deep.equal(["Malmö", "211"]);
      expect(tags.chips()).to.deep.equal(["old", "known", "new"]);
    }

    await arrive(away);
    await arrive(visit(`back/form.html${search}`));
    expect(posted()).to.equal("country=NO&city=1&tags=old");
  }
});
