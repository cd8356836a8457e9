import {
  createCall,
  inner,
  intlFunction,
  isWaiting,
  memoize,
  toParts,
  type CallMode,
  type InnerTranslator,
  type Part,
  type Translator,
} from '@loquo/core';
import type { UiElement, UiNode } from './host.ts';
import type { RichTextProps } from './rich-props.ts';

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
  Intl.PluralRules ? new Intl.PluralRules([locale, 'en']).resolvedOptions().pluralCategories : [],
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

/** Apostrophes that quote nothing; quoted text; an argument with a `#` of its own; a brace or a `#`. */
const SYNTAX =
  /''|\p{L}'(?=[{<])|'([#{}<>](?:[^']|'')*)'?|(\{[^{},]*,\s*(?:plural|selectordinal|number)\s*,)|[#{}]/gu;

/** The form as a message outside a plural. Each `#` becomes a value, which `loquo/lite` can fill. */
function messageOf(form: string, values: Record<string, unknown>): string {
  let depth = 0;
  return form.replace(SYNTAX, (found, quoted?: string, opening?: string, index?: number) => {
    if (opening || (depth && found === '{')) depth++;
    else if (depth && found === '}') depth--;
    else if (!depth && found === '#') return '{loquoInline}';
    else if (!depth && quoted?.startsWith('#')) {
      values[`loquoQuote${index}`] = quoted.replaceAll("''", "'");
      return `{loquoQuote${index}}`;
    }
    return found;
  });
}

export function pluralParts(translator: Translator, props: Props): (mode: CallMode) => Part[] {
  const t = inner(translator);
  const { id, count } = props;
  const hasForms = (props.other ?? props.one ?? props.zero) !== undefined;

  return (mode) => {
    if (isWaiting(t)) return [];
    const call = createCall(t.now, true, mode);
    const values: Record<string, unknown> = { ...props.values, count };
    let text = id === undefined ? '' : undefined;
    if (hasForms) {
      const form = chooseForm(t, props) ?? '';
      const isMessage = typeof form === 'string';
      values.loquoInline = isMessage
        ? (intlFunction(t.resolver, 'NumberFormat') ?? String)(count)
        : form;
      text = isMessage ? messageOf(form, values) : '{loquoInline}';
    }
    return toParts(t.resolver.render(id, values, call, text));
  };
}
