import {
  createCall,
  createFormatter,
  inner,
  intlFunction,
  isWaiting,
  memoize,
  toParts,
  type InnerTranslator,
  type Translator,
} from '@loquo/core';
import type { Elements, UiElement, UiNode } from './host.ts';
import { renderParts, type RichTextProps } from './rich-text.ts';

/** The forms are messages in which `#` is the formatted count, or else elements. */
export interface PluralProps<Node, Element>
  extends RichTextProps<Node, Element>, Partial<Record<Intl.LDMLPluralRule, Node>> {
  /** With it, the forms are the text to use when no catalog has the key. */
  id?: string;
  /** Reaches the message as the value `count`. */
  count: number | bigint;
}

type Props = PluralProps<UiNode, UiElement>;

const categoriesOf: (locale: string) => string[] = /* @__PURE__ */ memoize((locale) =>
  Intl.PluralRules ? new Intl.PluralRules(locale).resolvedOptions().pluralCategories : [],
);

/** Text in code is in the default language, unless it has a form that this language never uses. */
function languageOf(t: InnerTranslator, props: Props): string {
  const { defaultLocale } = t.resolver;
  const isForeign = (['one', 'two', 'few', 'many'] as const).some(
    (category) => props[category] !== undefined && !categoriesOf(defaultLocale).includes(category),
  );
  return isForeign ? t.locale : defaultLocale;
}

function chooseForm(t: InnerTranslator, props: Props): UiNode {
  const count = Number(props.count);
  if (count === 0 && props.zero !== undefined) return props.zero;
  const category = intlFunction(
    t.resolver,
    'PluralRules',
    undefined,
    languageOf(t, props),
  )?.(count);
  return props[category as Intl.LDMLPluralRule] ?? props.other;
}

export function renderPlural(elements: Elements, translator: Translator, props: Props): UiNode {
  if (isWaiting(translator)) return null;
  const t = inner(translator);
  const { id, count } = props;
  const values: Record<string, unknown> = { ...props.values, count };
  const hasForms = (props.other ?? props.one ?? props.zero) !== undefined;
  let text = id === undefined ? '' : undefined;

  // What the form shows goes in as a value, which `loquo/lite` can fill without the parser.
  if (hasForms) {
    const form = chooseForm(t, props) ?? '';
    const isMessage = typeof form === 'string';
    values.loquoInline = isMessage ? createFormatter(t).number(count) : form;
    text = isMessage ? form.replaceAll('#', '{loquoInline}') : '{loquoInline}';
  }
  const parts = toParts(t.resolver.render(id, values, createCall(t.now, true), text));
  return renderParts(elements, t, parts, props);
}
