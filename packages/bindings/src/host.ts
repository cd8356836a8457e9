/** What the shared implementation needs of React or Preact. The names are React's. */
import type { LazyScope, Scope } from './scope.ts';

/** Anything that the library can render. Each binding states its own type at the edge. */
export type UiNode = unknown;

export interface UiElement {
  type: unknown;
  key?: string | null;
  props: Record<string, unknown>;
}

/** The part that Server Components have too. */
export interface Elements {
  Fragment: unknown;
  createElement: (type: unknown, props: object | null, ...children: UiNode[]) => UiElement;
  cloneElement: (element: UiElement, props: object | null, ...children: UiNode[]) => UiElement;
  isValidElement: (value: unknown) => value is UiElement;
  /** React's alone. */
  Children?: { forEach: (node: UiNode, visit: (child: UiElement) => void) => void };
  /** Where React has this, it renders promises. */
  use?: unknown;
}

type Effect = (effect: () => void | (() => void), dependencies?: unknown[]) => void;

export interface Host extends Elements {
  context: { Provider: unknown };
  /** Whether a render in a browser can wait, by throwing a promise. */
  suspends: boolean;
  useContext: (context: Host['context']) => Scope | LazyScope | undefined;
  useEffect: Effect;
  /** Runs before the browser paints, and is silent on a server. */
  useInsertionEffect: Effect;
  useMemo: <Value>(create: () => Value, dependencies: unknown[]) => Value;
  useState: <Value>(initial: Value) => [Value, (next: Value) => void];
  startTransition: (update: () => void) => void;
  useSyncExternalStore: <Value>(
    subscribe: (listener: () => void) => () => void,
    get: () => Value,
    getOnServer: () => Value,
  ) => Value;
}
