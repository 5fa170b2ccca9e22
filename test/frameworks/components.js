// The same component in each framework, and the HTML that a server renders for it.
import { bundle } from "../support/modules.js";
import { compile, reactServerEntry } from "./features.js";

const jsx = (changeEvent) => `
  function Order({ label = "None", broken }) {
    const [count, setCount] = useState(0);
    const [note, setNote] = useState("");
    const [gift, setGift] = useState(false);
    const [sent, setSent] = useState("");
    useEffect(() => () => { window.unmounts = (window.unmounts ?? 0) + 1; }, []);
    if (broken) throw new Error("broken");
    const send = (event) => {
      event.preventDefault();
      setSent(sent + (event.nativeEvent ?? event).submitter.value);
    };
    return h(Fragment, null,
      h("h2", null, label),
      h("form", { onSubmit: send },
        h("button", { type: "button", onClick: () => setCount(count + 1) }, "Add"),
        h("input", { name: "note", value: note, ${changeEvent}: (event) => setNote(event.target.value) }),
        h("input", { name: "gift", type: "checkbox", checked: gift, onChange: () => setGift(!gift) }),
        h("button", { value: "send" }, "Send")),
      h("output", null, [count, note, gift, sent].join()));
  }`;

const vue = `
  import { h, onUnmounted, ref, vModelCheckbox, vModelText, withDirectives } from "vue";
  const Order = {
    props: { label: { default: "None" }, broken: Boolean },
    setup(props) {
      const [count, note, gift, sent] = [0, "", false, ""].map((value) => ref(value));
      onUnmounted(() => { window.unmounts = (window.unmounts ?? 0) + 1; });
      if (props.broken) throw new Error("broken");
      const send = (event) => {
        event.preventDefault();
        sent.value += event.submitter.value;
      };
      const field = (attributes, model, store) =>
        withDirectives(h("input", { ...attributes, "onUpdate:modelValue": (value) => { store.value = value; } }), [[model, store.value]]);
      return () => [
        h("h2", props.label),
        h("form", { onSubmit: send }, [
          h("button", { type: "button", onClick: () => count.value++ }, "Add"),
          field({ name: "note" }, vModelText, note),
          field({ name: "gift", type: "checkbox" }, vModelCheckbox, gift),
          h("button", { value: "send" }, "Send"),
        ]),
        h("output", [count, note, gift, sent].map(({ value }) => value).join()),
      ];
    },
  };`;

const svelte = (generate) =>
  compile(
    `<script>
      import { onMount } from "svelte";
      let { label = "None", broken } = $props();
      let count = $state(0), note = $state(""), gift = $state(false), sent = $state("");
      onMount(() => () => { window.unmounts = (window.unmounts ?? 0) + 1; });
      if (broken) throw new Error("broken");
    </script>
    <h2>{label}</h2>
    <form onsubmit={(event) => { event.preventDefault(); sent += event.submitter.value; }}>
      <button type="button" onclick={() => count++}>Add</button>
      <input name="note" bind:value={note}>
      <input name="gift" type="checkbox" bind:checked={gift}>
      <button value="send">Send</button>
    </form>
    <output>{[count, note, gift, sent].join()}</output>`,
    { generate, name: "Order" },
  ).js.code.replace("export default ", "");

const react = `import { createElement as h, Fragment, useEffect, useState } from "react"; ${jsx("onChange")}`;
const preact = `import { Fragment, h } from "preact"; import { useEffect, useState } from "preact/hooks"; ${jsx("onInput")}`;

const reactServer = `${react}
  import { renderToString } from "${reactServerEntry}";
  export default (props) => renderToString(h(Order, props));`;

const sources = {
  react: [react, reactServer],
  // Preact hydrates plain HTML, which is what React renders for this component.
  preact: [preact, reactServer],
  vue: [
    vue,
    `${vue} import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer"; export default (props) => renderToString(createSSRApp(Order, props));`,
  ],
  svelte: [
    svelte("client"),
    `${svelte("server")} import { render } from "svelte/server"; export default (props) => render(Order, { props }).body;`,
  ],
};

const define = {
  "process.env.NODE_ENV": '"development"',
  __VUE_OPTIONS_API__: "true",
  __VUE_PROD_DEVTOOLS__: "false",
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
};

export const frameworks = Object.keys(sources);

/** A framework's `autoinit` module, and a function from props to its server's HTML. */
export async function buildComponent(framework) {
  const [client, server] = sources[framework];
  const entry = `${client} import { island } from "skerry/${framework}"; export default island(Order);`;
  const module = await bundle(entry, { define });
  const renderer = await bundle(server, { define, platform: framework === "svelte" ? "node" : "browser" });
  const { default: render } = await import(`data:text/javascript,${encodeURIComponent(renderer)}`);
  return { module: Buffer.from(module), render };
}
