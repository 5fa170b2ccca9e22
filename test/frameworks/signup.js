// One demanding component in each framework, for the shared table. It throws where its `fault` prop says, until
// the page sets `mended`. With `lazy`, its form is a part that comes when the page's `partArrives` resolves.
import { root } from "../../scripts/run.js";
import { bundle } from "../support/modules.js";
import { compile, has, reactServerEntry } from "./features.js";

const shared = (side) => `
  const trip = (fault, where) => {
    if (fault === where && ${side === "client"} && !window.mended) throw new Error("broken " + where);
  };
  const arrives = (part) => ${side === "client" ? "window.partArrives" : "Promise.resolve()"}.then(() => part);
  const mounted = (change) => { window.running = (window.running ?? 0) + change; };`;

const jsx = (side, changeEvent) => `${shared(side)}
  function Form({ fault }) {
    const [state, setState] = useState({ first: "", last: "", gift: false, size: "S" });
    const [count, setCount] = useState(0);
    const [sent, setSent] = useState("");
    const [id, button] = [useId(), useRef()];
    useLayoutEffect(() => trip(fault, "layout effect"), []);
    useEffect(() => trip(fault, "effect"), []);
    useEffect(() => () => trip(fault, "unmount"), []);
    useEffect(() => button.current.addEventListener("click", () => setCount((count) => count + 1)), []);
    trip(fault, "child");
    const change = ({ target }) => setState({ ...state, [target.name]: target.type === "checkbox" ? target.checked : target.value });
    const text = (name) => h("input", { name, "aria-label": name, value: state[name], ${changeEvent}: change });
    return h("form", { action: "/sent", onSubmit: (event) => { event.preventDefault(); setSent(sent + state.first); } },
      text("first"), text("last"),
      h("label", { htmlFor: id }, "Gift"),
      h("input", { id, name: "gift", type: "checkbox", checked: state.gift, onChange: change }),
      h("select", { name: "size", value: state.size, onChange: change }, ["S", "M"].map((size) => h("option", { key: size, value: size }, size))),
      h("button", { type: "button", ref: button }, "Add"),
      h("button", null, "Send"),
      h("output", null, [...Object.values(state), count, sent].join()));
  }
  const Part = ${side === "client" ? "lazy(() => arrives({ default: Form }))" : "Form"};
  function Signup({ fault, lazy, suspense }) {
    const [count, setCount] = useState(0);
    useEffect(() => { mounted(1); return () => mounted(-1); }, []);
    trip(fault, "render");
    const form = h(lazy ? Part : Form, { fault });
    return h("div", null,
      h("button", { onClick: () => setCount(count + 1) }, "Outside"), h("b", null, count),
      lazy === "bare" || !(lazy || suspense) ? form : h(Suspense, { fallback: "Wait" }, form));
  }`;

/** Imports `useId`, or for a version that has none, gives every field one id. */
const useIdFrom = (module, exists) =>
  exists ? `import { useId } from "${module}";` : 'const useId = () => "gift";';

const vue = (side) => `${shared(side)} ${useIdFrom("vue", has.vue.ids)}
  import { defineAsyncComponent, h, onBeforeMount, onMounted, onUnmounted, ref, Suspense, watchEffect } from "vue";
  const Fields = {
    props: ["state"],
    emits: ["update"],
    setup(props, { emit }) {
      const id = useId();
      const onInput = ({ target }) => emit("update", { ...props.state, [target.name]: target.type === "checkbox" ? target.checked : target.value });
      const text = (name) => h("input", { name, "aria-label": name, value: props.state[name], onInput });
      return () => [
        text("first"), text("last"),
        h("label", { for: id }, "Gift"),
        h("input", { id, name: "gift", type: "checkbox", checked: props.state.gift, onInput }),
        h("select", { name: "size", onInput }, ["S", "M"].map((size) => h("option", { selected: size === props.state.size }, size))),
      ];
    },
  };
  const Form = {
    props: ["fault"],
    data: ({ fault }) => trip(fault, "data") ?? {},
    created() { trip(this.fault, "created"); },
    setup({ fault }) {
      const [state, count, sent, button] = [{ first: "", last: "", gift: false, size: "S" }, 0, "", null].map((value) => ref(value));
      onBeforeMount(() => trip(fault, "onBeforeMount"));
      watchEffect(() => trip(fault, "watchEffect"), { flush: "post" });
      onMounted(() => trip(fault, "effect"));
      onUnmounted(() => trip(fault, "unmount"));
      onMounted(() => button.value?.addEventListener("click", () => count.value++));
      trip(fault, "child");
      return () => h("form", { action: "/sent", onSubmit: (event) => { event.preventDefault(); sent.value += state.value.first; } }, [
        h(Fields, { state: state.value, onUpdate: (next) => { state.value = next; } }),
        h("button", { type: "button", ref: button }, "Add"),
        h("button", "Send"),
        h("output", [...Object.values(state.value), count.value, sent.value].join()),
      ]);
    },
  };
  const Part = defineAsyncComponent(() => arrives(Form));
  const Awaiting = { async setup() { await arrives(); return () => h(Form); } };
  const Signup = {
    props: ["fault", "lazy", "suspense"],
    setup({ fault, lazy, suspense }) {
      const count = ref(0);
      onMounted(() => mounted(1));
      onUnmounted(() => mounted(-1));
      return () => {
        trip(fault, "render");
        const form = () => lazy === "setup" ? h(Awaiting) : h(lazy ? Part : Form, { fault });
        return h("div", [
          h("button", { onClick: () => count.value++ }, "Outside"), h("b", count.value),
          suspense || lazy === "setup" ? h(Suspense, form) : form(),
        ]);
      };
    },
  };`;

function svelte(side) {
  const compiled = (name, source) => compile(source, { generate: side, name }).js.code;
  const form = compiled(
    "Form",
    `<script>
      import { onMount } from "svelte";
      let { fault, trip } = $props();
      const id = ${has.svelte.ids ? "$props.id()" : '"gift"'};
      let values = $state.raw({ first: "", last: "", gift: false, size: "S" }), count = $state(0), sent = $state(""), button;
      $effect.pre(() => trip(fault, "$effect.pre"));
      onMount(() => trip(fault, "effect"));
      onMount(() => () => trip(fault, "unmount"));
      onMount(() => button.addEventListener("click", () => count++));
      trip(fault, "child");
      const action = () => trip(fault, "action");
      const oninput = ({ target }) => { values = { ...values, [target.name]: target.type === "checkbox" ? target.checked : target.value }; };
    </script>
    <form action="/sent" use:action onsubmit={(event) => { event.preventDefault(); sent += values.first; }}>
      <input name="first" aria-label="first" value={values.first} {oninput}>
      <input name="last" aria-label="last" value={values.last} {oninput}>
      <label for={id}>Gift</label><input {id} name="gift" type="checkbox" checked={values.gift} {oninput}>
      <select name="size" value={values.size} {oninput}><option>S</option><option>M</option></select>
      <button type="button" bind:this={button}>Add</button><button>Send</button>
      <output>{[...Object.values(values), count, sent].join()}</output>
    </form>`,
  );
  const signup = compiled(
    "Signup",
    `<script>
      import { onMount } from "svelte";
      import Form from "form.svelte";
      ${shared(side)}
      let { fault, lazy, suspense } = $props();
      let count = $state(0);
      onMount(() => { mounted(1); return () => mounted(-1); });
      trip(fault, "render");
    </script>
    <div>
      <button onclick={() => count++}>Outside</button><b>{count}</b>
      {#if lazy}{#await arrives(Form)}Wait{:then Part}<Part {fault} {trip} />{/await}
      ${has.svelte.boundary ? "{:else if suspense}<svelte:boundary><Form {fault} {trip} /></svelte:boundary>" : ""}
      {:else}<Form {fault} {trip} />{/if}
    </div>`,
  );
  const plugin = {
    name: "form",
    setup(builder) {
      builder.onResolve({ filter: /^form\.svelte$/ }, ({ path }) => ({ path, namespace: "form" }));
      builder.onLoad({ filter: /./, namespace: "form" }, () => ({ contents: form, resolveDir: root }));
    },
  };
  return [signup.replace("export default ", ""), [plugin]];
}

const hooks = "lazy, Suspense, useEffect, useLayoutEffect, useRef, useState";
const react = (side) =>
  `import { createElement as h, useId, ${hooks} } from "react"; ${jsx(side, "onChange")}`;
const reactServer = `${react("server")} import { renderToString } from "${reactServerEntry}";
  const render = (props, identifierPrefix) => renderToString(h(Signup, props), { identifierPrefix });`;

const sources = {
  react: { client: () => [react("client")], server: () => [`${reactServer} export default render;`] },
  preact: {
    client: () => [
      `import { h } from "preact"; import { ${hooks} } from "preact/compat";
      ${useIdFrom("preact/compat", has.preact.ids)} ${jsx("client", "onInput")}`,
    ],
    // Preact's server renderer gives React's HTML, but for its own ids and comments.
    server: () => [
      `${reactServer} export default (props) => render(props)
        .replace(/[_:]R\\w+[_:]/g, "${has.preact.ids ? "P0-0" : "gift"}")
        .replace(/<!--\\/?\\$-->/g, (comment) => ${has.preact.comments} ? comment.replace("-->", "s-->") : "");`,
    ],
  },
  vue: {
    client: () => [vue("client")],
    server: () => [
      `${vue("server")} import { createSSRApp } from "vue"; import { renderToString } from "vue/server-renderer";
      export default (props, idPrefix) => {
        const app = createSSRApp(Signup, props);
        app.config.idPrefix = idPrefix;
        return renderToString(app);
      };`,
    ],
  },
  svelte: {
    client: () => svelte("client"),
    server() {
      const [code, plugins] = svelte("server");
      const entry = `import { render } from "svelte/server"; export default (props, idPrefix) => render(Signup, { props, idPrefix }).body;`;
      return [code + entry, plugins];
    },
  },
};

/** Where each framework's component can throw as it starts. */
export const faults = {
  react: ["render", "child", "layout effect", "effect"],
  preact: ["render", "child", "layout effect", "effect"],
  vue: ["render", "child", "data", "created", "onBeforeMount", "watchEffect", "effect"],
  svelte: ["render", "child", "$effect.pre", "action", "effect"],
};

const definesFor = (mode) => ({
  "process.env.NODE_ENV": `"${mode}"`,
  __VUE_OPTIONS_API__: "true",
  __VUE_PROD_DEVTOOLS__: "false",
  __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: "true",
});

/** The component's `autoinit` module. Vue's gives its app the page's `errorHandler`. */
export async function buildModule(framework, mode = "development") {
  const [code, plugins] = sources[framework].client();
  const entry = `${code} import { island } from "skerry/${framework}";
    export default island(Signup, (app) => { app.config.errorHandler = window.errorHandler; });`;
  return Buffer.from(await bundle(entry, { define: definesFor(mode), plugins }));
}

/** A function from props, and a prefix for ids, to the server's HTML. */
export async function buildRenderer(framework) {
  const [code, plugins] = sources[framework].server();
  const platform = framework === "svelte" ? "node" : "browser";
  const renderer = await bundle(code, { define: definesFor("production"), plugins, platform });
  return (await import(`data:text/javascript,${encodeURIComponent(renderer)}`)).default;
}
