import { atom, type WritableAtom } from "nanostores";

/** What {@link formAssociated} adds to an element: the members of a native control, as in `el.form`. */
export interface FormAssociatedElement extends HTMLElement {
  /** The `name` attribute, under which the value is sent. */
  name: string;
  /** The `disabled` attribute. A disabled `<fieldset>` around the element disables it too. */
  disabled: boolean;
  /** The `required` attribute. */
  required: boolean;
  readonly form: HTMLFormElement | null;
  readonly labels: NodeList;
  readonly validity: ValidityState;
  readonly validationMessage: string;
  readonly willValidate: boolean;
  checkValidity(): boolean;
  reportValidity(): boolean;
  /** Makes the element invalid with this message, until it is called with `""`. */
  setCustomValidity(message: string): void;
}

/** What the element keeps for `attachFormControl`. The browser may call before setup, and between two runs of it. */
export interface FormLink {
  internals: ElementInternals;
  $disabled: WritableAtom<boolean>;
  $customError: WritableAtom<string>;
  /** What the browser has asked for and no attachment has done yet. */
  request?: { type: "reset" } | { type: "restore" | "autocomplete"; state: unknown };
  /** The value when the first attachment started. */
  initial?: { value: unknown };
  onRequest?: () => void;
}

/** The link of each element that has the mixin. */
export const formLinks = /* @__PURE__ */ new WeakMap<Element, FormLink>();

const linkOf = (element: Element) => formLinks.get(element)!;

function ask(element: Element, request: FormLink["request"]): void {
  linkOf(element).request = request;
  linkOf(element).onRequest?.();
}

/** Each of these is a property that stands for the attribute of its name. */
function reflection(name: string): PropertyDescriptor & ThisType<Element> {
  const isText = name === "name";
  return {
    get() {
      return isText ? (this.getAttribute(name) ?? "") : this.hasAttribute(name);
    },
    set(value) {
      if (isText) this.setAttribute(name, value);
      else this.toggleAttribute(name, Boolean(value));
    },
  };
}

/**
 * Makes a component a form control, for `attachFormControl` to give a value.
 *
 * @example
 * define("x-rating")
 *   .withMixin(formAssociated)
 *   .withProps((p) => ({ value: p.number(null) }))
 *   .setup((ctx) => { attachFormControl(ctx, ctx.host, ctx.props.$value); });
 */
export function formAssociated(Base: CustomElementConstructor): new () => FormAssociatedElement {
  class Control extends Base {
    static formAssociated = true;

    constructor() {
      super();
      formLinks.set(this, {
        internals: this.attachInternals(),
        $disabled: atom(false),
        $customError: atom(""),
      });
    }

    checkValidity(): boolean {
      return linkOf(this).internals.checkValidity();
    }

    reportValidity(): boolean {
      return linkOf(this).internals.reportValidity();
    }

    setCustomValidity(message: string): void {
      linkOf(this).$customError.set(message);
    }

    formDisabledCallback(disabled: boolean): void {
      linkOf(this).$disabled.set(disabled);
    }

    formResetCallback(): void {
      ask(this, { type: "reset" });
    }

    formStateRestoreCallback(state: unknown, type: "restore" | "autocomplete"): void {
      ask(this, { type, state });
    }
  }

  for (const name of ["form", "labels", "validity", "validationMessage", "willValidate"] as const) {
    Object.defineProperty(Control.prototype, name, {
      get() {
        return linkOf(this).internals[name];
      },
    });
  }
  for (const name of ["name", "disabled", "required"]) {
    // A prop of that name does the same, and has an atom besides.
    if (!(name in Base.prototype)) Object.defineProperty(Control.prototype, name, reflection(name));
  }
  return Control as unknown as new () => FormAssociatedElement;
}
