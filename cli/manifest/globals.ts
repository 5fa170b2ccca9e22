// Modules are loaded in Node, so that a build needs no browser. They only have to get as far as `define()`:
// no element is ever connected, and no setup runs.

/** Takes any call, `new` or property, and gives more of the same. As text or as a list, it is empty. */
function inert(): unknown {
  const answers: Record<PropertyKey, unknown> = {
    // biome-ignore lint/suspicious/noThenProperty: with an inert `then`, awaiting it would never end.
    then: undefined,
    length: 0,
    [Symbol.toPrimitive]: () => "",
    [Symbol.iterator]: function* () {},
    [Symbol.hasInstance]: () => false,
  };
  // A bound function can be called with `new`, and has no fixed `prototype` that a proxy must repeat.
  return new Proxy(Object.bind(null), {
    get: (_, key) => (key in answers || typeof key === "symbol" ? answers[key] : inert()),
    set: () => true,
    apply: inert,
    construct: () => inert() as object,
  });
}

const inertGlobals = `document location history navigator localStorage sessionStorage matchMedia fetch CSS
  addEventListener removeEventListener dispatchEvent requestAnimationFrame requestIdleCallback getComputedStyle
  MutationObserver IntersectionObserver ResizeObserver CSSStyleSheet Document DocumentFragment ShadowRoot Node
  Text Comment Attr Range TreeWalker NodeList HTMLCollection SVGElement ElementInternals Option Audio Worker
  NodeFilter Image EventSource WebSocket XMLHttpRequest XPathEvaluator DOMParser`.split(/\s+/);

const elementKinds = "Anchor Button Dialog Div Form Input Select Template TextArea".split(" ");

/** As much of an element as a constructor and a prop's setter use. */
class Element extends EventTarget {
  localName = "element";
  style = inert();
  getAttribute = () => null;
  hasAttribute = () => false;
  setAttribute() {}
  removeAttribute() {}
  attachShadow = inert;
  attachInternals = inert;
}

/** Gives Node the globals of a page, with a registry that calls `onDefine`. */
export function installGlobals(onDefine: (tag: string, type: CustomElementConstructor) => void): void {
  const types = new Map<string, CustomElementConstructor>();
  const globals = {
    ...Object.fromEntries(inertGlobals.map((name) => [name, inert()])),
    ...Object.fromEntries(elementKinds.map((kind) => [`HTML${kind}Element`, class extends Element {}])),
    window: globalThis,
    self: globalThis,
    Element,
    HTMLElement: class extends Element {},
    reportError() {},
    customElements: {
      get: (tag: string) => types.get(tag),
      whenDefined: () => new Promise(() => {}),
      define(tag: string, type: CustomElementConstructor) {
        if (!/^[a-z][^\sA-Z/>]*-[^\sA-Z/>]*$/.test(tag)) {
          throw new Error(`"${tag}" is not a valid custom element name`);
        }
        types.set(tag, type);
        onDefine(tag, type);
      },
    },
  };
  for (const [name, value] of Object.entries(globals)) {
    Object.defineProperty(globalThis, name, { value, writable: true, configurable: true });
  }
}
