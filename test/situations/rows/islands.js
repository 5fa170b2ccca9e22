import panels from "./panels.js";

const tabs = panels.find(({ name }) => name === "sk-tabs");
const inIsland = (markup) => `<is-land id="widget">${markup.replace(`id="widget"`, `id="tabs"`)}</is-land>`;

export default [
  {
    ...tabs,
    name: "is-land",
    markup: inIsland(tabs.markup),
    svg: inIsland(tabs.svg),
    script: `import "skerry/island"; ${tabs.script}`,
  },
];
