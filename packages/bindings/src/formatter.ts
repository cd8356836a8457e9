import { createJoiningFormatter, valueToText, type Formatter, type Translator } from '@loquo/core';
import type { Elements, Host } from './host.ts';

/** A formatter whose lists of elements can be rendered. */
export function createElementFormatter<Element>(
  elements: Elements,
  t: Translator,
): Formatter<Element> {
  // What a Server Component sends may be a lazy node, which is no valid element yet.
  const isNode = (item: unknown): boolean =>
    elements.isValidElement(item) || '$$typeof' in Object(item);
  return createJoiningFormatter(t, (items) => {
    const nodes = items.map((item) => (isNode(item) ? item : valueToText(item)));
    // Children that are spread into a fragment need no keys.
    return nodes.some(isNode)
      ? elements.createElement(elements.Fragment, null, ...nodes)
      : nodes.join('');
  }) as Formatter<Element>;
}

export function useFormatter<Element>(host: Host, t: Translator): Formatter<Element> {
  return host.useMemo(() => createElementFormatter(host, t), [t]);
}
