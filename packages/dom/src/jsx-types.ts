/** The types of JSX. Attributes are worked out from the DOM's own interfaces, so they keep up with TypeScript's. */
import type { Ctx, Getter, Setter, Signal, Source } from '@annette/core';
import type { Properties, PropertiesHyphen } from 'csstype';
import type { Component, Renderable, View } from './view.ts';

/** A value, or a source of one. */
export type Bindable<T> = T | Source<T>;

type Nothing = null | undefined | false;
type Maybe<T> = Bindable<T | Nothing>;
/** An attribute may also follow a source of promises. */
type Eventual<T> = Maybe<T> | Source<PromiseLike<T | Nothing>>;

/** Class names as text, as an array, or as a record of conditions. */
export type ClassValue = Maybe<string | readonly ClassValue[] | { readonly [name: string]: unknown }>;

type Declarations = Properties & PropertiesHyphen;

/** A style as text or as declarations. No unit is added to a number. */
export type StyleValue = Maybe<
  | string
  | ({ readonly [K in keyof Declarations]?: Maybe<Declarations[K] | (string & {})> } & {
      readonly [name: `--${string}`]: Maybe<string | number>;
    })
>;

/** A function, or an action that takes the event. */
type Handler<E, T> =
  | { bivariant(event: E & { readonly currentTarget: T }, ctx: Ctx): unknown }['bivariant']
  | { write(get: Getter, set: Setter, event: E & { readonly currentTarget: T }): unknown }
  | Nothing;

type Events = HTMLElementEventMap;

// prettier-ignore
type CamelEvent =
  | `Animation${'Cancel' | 'End' | 'Iteration' | 'Start'}` | `Before${'Input' | 'Toggle'}`
  | `Composition${'End' | 'Start' | 'Update'}` | `Drag${'End' | 'Enter' | 'Leave' | 'Over' | 'Start'}`
  | `Focus${'In' | 'Out'}` | `Key${'Down' | 'Press' | 'Up'}` | `Loaded${'Data' | 'Metadata'}`
  | `${'Mouse' | 'Pointer'}${'Down' | 'Enter' | 'Leave' | 'Move' | 'Out' | 'Over' | 'Up'}` | 'PointerCancel'
  | `Touch${'Cancel' | 'End' | 'Move' | 'Start'}` | `Transition${'Cancel' | 'End' | 'Run' | 'Start'}`
  | `${'Duration' | 'Fullscreen' | 'Rate' | 'Selection' | 'Volume'}Change` | `${'Aux' | 'Dbl'}Click`
  | `${'Got' | 'Lost'}PointerCapture` | 'CanPlay' | 'CanPlayThrough' | 'ContextMenu' | 'LoadStart' | 'ScrollEnd'
  | 'SelectStart' | 'TimeUpdate';

type EventProps<T> = {
  [
    K in keyof Events | Capitalize<keyof Events> | CamelEvent as
      `on${K}` | (K extends keyof Events ? never : `on${K}Capture`)
  ]?: Handler<Events[Lowercase<K> & keyof Events], T>;
};

type Scalar = string | number | boolean;
type IsWritable<T, K extends keyof T> =
  (<V>() => V extends Pick<T, K> ? 1 : 2) extends <V>() => V extends { -readonly [P in K]: T[P] } ? 1 : 2
    ? true
    : false;

/** Fields that no attribute of the same name reflects. */
// prettier-ignore
type FieldOnly =
  | `aria${string}` | `default${Capitalize<string>}` | `inner${string}` | `outer${string}` | `scroll${'Top' | 'Left'}`
  | `selection${string}` | `valueAs${string}` | 'className' | 'classList' | 'currentTime' | 'length' | 'nodeValue'
  | 'playbackRate' | 'selectedIndex' | 'srcdoc' | 'style' | 'text' | 'textContent' | 'volume' | 'httpEquiv' | 'acceptCharset';

type AttributeName<T, K extends keyof T> = K extends FieldOnly | symbol | number
  ? never
  : string extends K
    ? never
    : NonNullable<T[K]> extends Scalar
      ? IsWritable<T, K> extends true
        ? K | (K extends 'htmlFor' ? 'for' : Lowercase<K & string>)
        : never
      : never;

/** What an attribute takes. Any text may be given as a number, and a number as its text. */
type Loose<V> = string extends V ? string | number | boolean | URL : V extends number ? number | string : V;

/** Without the index signatures of a form or a select, which would swallow the names. */
type Known<T> = { [K in keyof T as string extends K ? never : number extends K ? never : K]: T[K] };

type Attributes<T> = { [K in keyof T as AttributeName<T, K>]?: Maybe<Loose<NonNullable<T[K]>>> };

type WideAttributes<T> = {
  [K in keyof T as AttributeName<T, K>]?: Eventual<Loose<NonNullable<T[K]>> | Choices<T, K>>;
};

/** A select with `multiple` takes the values of all its chosen options. */
type Choices<T, K> = [K, 'selectedOptions'] extends ['value', keyof T]
  ? readonly (string | number)[] | ReadonlySet<string | number>
  : never;

/** What `form.reset()` returns a control to. */
type Defaults<T> = T extends HTMLInputElement | HTMLTextAreaElement | HTMLSelectElement
  ? { defaultValue?: Maybe<string | number | Choices<T, 'value'>>; defaultChecked?: Maybe<boolean> }
  : unknown;

interface CommonProps<T> {
  children?: Renderable;
  class?: ClassValue;
  className?: ClassValue;
  style?: StyleValue;
  /** Gets the element once it is in its container. A function may return a cleanup. */
  ref?: ((element: T) => unknown) | Signal<T | undefined>;
  /** Markup that is used as it is: the element's content, or the document of an iframe. Never give it users' text. */
  unsafeHTML?: Maybe<string>;
  /** Further props, which override the others, and whose names may change too. */
  $props?: Maybe<object> | readonly Maybe<object>[];
  /** Makes a control show its value after every handler of `input` or `change`, so that writing nothing refuses an edit. */
  controlled?: Maybe<boolean>;
  [field: `field:${string}`]: unknown;
  [attribute: `attr:${string}` | `data-${string}` | `aria-${string}`]: Maybe<Scalar | URL>;
  [event: `on:${string}` | `oncapture:${string}`]: Handler<Event, T>;
}

/** Attributes whose fields hold an element or a token list, or that have no field. */
type OtherAttribute =
  | 'form'
  | 'list'
  | 'for'
  | 'part'
  | 'sandbox'
  | 'sizes'
  | 'charset'
  | 'property'
  | 'popovertarget'
  | 'commandfor'
  | 'command'
  | `item${'id' | 'prop' | 'ref' | 'scope' | 'type'}`;

type HtmlProps<T> = CommonProps<T> & EventProps<T> & Defaults<T> & { [K in OtherAttribute]?: Maybe<Scalar> };

/** SVG, MathML and custom elements take any attribute. */
type OpenProps<T> = CommonProps<T> & EventProps<T> & { [attribute: string]: unknown };

type Html = HTMLElementTagNameMap;
type HtmlElements = { [K in keyof Html]: HtmlProps<Html[K]> & Attributes<Known<Html[K]>> };
type WideHtmlElements = { [K in keyof Html]: HtmlProps<Html[K]> & WideAttributes<Known<Html[K]>> };
type SvgElements = {
  [K in keyof SVGElementTagNameMap as Exclude<K, keyof HTMLElementTagNameMap> | `svg:${K}`]: OpenProps<
    SVGElementTagNameMap[K]
  >;
};
type MathElements = {
  [
    K in Exclude<keyof MathMLElementTagNameMap, keyof HTMLElementTagNameMap | `${string}-${string}`>
  ]: OpenProps<MathMLElement>;
};

/** All but HTML's, with the custom elements that a program has added to `JSX`. */
type OtherElements<All> = { [K in keyof All as Exclude<K, keyof Html>]: All[K] };

/** The types of views and props, for a component that takes an element's props and reads them. */
// eslint-disable-next-line @typescript-eslint/no-namespace -- TypeScript looks for a namespace of this name.
export declare namespace JSX {
  type Element = View;
  type ElementType = keyof IntrinsicElements | Component<never>;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicElements extends HtmlElements, SvgElements, MathElements {
    [custom: `${string}-${string}`]: OpenProps<HTMLElement>;
  }
}

/**
 * What tags accept, which TypeScript reads through `jsxImportSource`. An attribute here also takes a source of
 * promises, and a select's `value` a list.
 */
// eslint-disable-next-line @typescript-eslint/no-namespace -- It is exported as JSX.
export declare namespace WideJSX {
  type Element = View;
  type ElementType = keyof IntrinsicElements | Component<never>;
  interface ElementChildrenAttribute {
    children: unknown;
  }
  interface IntrinsicElements extends WideHtmlElements, OtherElements<JSX.IntrinsicElements> {}
}
