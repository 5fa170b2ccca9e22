declare const details: unique symbol;

/** The events of an element whose details are `Details`. */
export type CustomEvents<Details> = { [Name in keyof Details]: CustomEvent<Details[Name]> };

/** The details of the custom events that a codebase declares on `HTMLElementEventMap`. */
export type SharedDetails = {
  [Name in keyof HTMLElementEventMap as HTMLElementEventMap[Name] extends CustomEvent
    ? Name
    : never]: HTMLElementEventMap[Name] extends CustomEvent<infer Detail> ? Detail : never;
};

/** Carries the types given to `.withEvents` on the element, for `addEventListener` and `ctx.on`. */
export interface Emitter<Details> {
  /** A type only; there is no such property. */
  readonly [details]: Details;
  addEventListener<Name extends keyof Details>(
    type: Name,
    listener: (event: CustomEvent<Details[Name]>) => unknown,
    options?: AddEventListenerOptions | boolean,
  ): void;
  removeEventListener<Name extends keyof Details>(
    type: Name,
    listener: (event: CustomEvent<Details[Name]>) => unknown,
    options?: EventListenerOptions | boolean,
  ): void;
}

/** The built-in properties that a member replaces with another type, such as a numeric `id`. */
type Replaced<Members> = {
  [Name in keyof Members & keyof HTMLElement]: Members[Name] extends HTMLElement[Name] ? never : Name;
}[keyof Members & keyof HTMLElement];

/** A component's element: an `HTMLElement` with its props and methods as `Members`, and its events. */
export type SkerryElement<Members = unknown, Details = unknown> = Members &
  (unknown extends Details ? unknown : Emitter<Details>) &
  ([Replaced<Members>] extends [never] ? HTMLElement : Omit<HTMLElement, Replaced<Members>>);

/** The events that a target names in its `on…` properties. */
type HandlerEvents<Target> = {
  [Key in keyof Target as Key extends `on${infer Name}` ? Name : never]: NonNullable<Target[Key]> extends (
    event: infer Type,
  ) => unknown
    ? Type
    : Event;
};

type Merge<First, Second> = First & Omit<Second, keyof First>;

type NativeEvents<Target> = Target extends Window
  ? Merge<WindowEventMap, HTMLElementEventMap>
  : Target extends Document
    ? Merge<DocumentEventMap, HTMLElementEventMap>
    : Target extends HTMLVideoElement
      ? HTMLVideoElementEventMap
      : Target extends HTMLMediaElement
        ? HTMLMediaElementEventMap
        : Target extends Node
          ? HTMLElementEventMap
          : [keyof HandlerEvents<Target>] extends [never]
            ? Record<string, Event>
            : HandlerEvents<Target>;

/** The events of a target, by name. A plain `EventTarget` has every name. */
export type EventMapOf<Target> = Target extends { readonly [details]: infer Details }
  ? Merge<CustomEvents<Details>, HTMLElementEventMap>
  : NativeEvents<Target>;
