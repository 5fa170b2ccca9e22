import { expect } from "chai";
import { configure } from "skerry/island";
import { quiet } from "../island/support.js";
import { click, mount, until } from "../support/dom.js";

configure({
  initializers: {
    alpine(island, _props, { default: Alpine }) {
      Alpine.initTree(island);
      return () => Alpine.destroyTree(island);
    },
    "petite-vue"(island, props, { createApp }) {
      const app = createApp(props).mount(island);
      return () => app.unmount();
    },
  },
});

const islands = {
  Alpine: `<is-land on:interaction type="alpine" import="/test/node_modules/alpinejs/dist/module.esm.js">
    <button x-data="{ count: 3 }" @click="count++" x-text="count">3</button></is-land>`,
  "petite-vue": `<is-land on:interaction type="petite-vue" props='{"count": 3}'
    import="/test/node_modules/petite-vue/dist/petite-vue.es.js">
    <button @click="count++" v-text="count">3</button></is-land>`,
};

for (const [library, markup] of Object.entries(islands)) {
  it(`starts ${library} through import and an initializer, with the first click`, async () => {
    const button = mount(markup).querySelector("button");
    await click(button);
    await until(() => button.textContent === "4");
    await quiet();
    expect(button.textContent).to.equal("4");
  });
}
