/** The `<Formatted…>` components. Each calls the method of its name, with its other props as options. */
import { createElement, Fragment, memo, type ElementType, type FC, type ReactNode } from 'react';
import { named } from './named.ts';
import { useIntl } from './provider.ts';
import type {
  Duration,
  FormatDateOptions,
  FormatDisplayNameOptions,
  FormatDurationOptions,
  FormatListOptions,
  FormatNumberOptions,
  FormatPart,
  FormatPluralOptions,
  IntlFormatters,
  IntlShape,
  MessageDescriptor,
  MessageOptions,
  Moment,
  RichValues,
} from './types.ts';

export interface WithChildren<Shown> {
  /** Renders the result, in place of the provider's `textComponent`. */
  children?: (shown: Shown) => ReactNode;
}

export function present<Shown>(
  shown: Shown,
  children: WithChildren<Shown>['children'],
  wrapper: ElementType | undefined,
): ReactNode {
  if (typeof children === 'function') return children(shown);
  const node = shown as ReactNode;
  return wrapper && wrapper !== Fragment ? createElement(wrapper, null, node) : node;
}

type ValueComponent<Value, Options, Shown = string> = FC<
  Options & { value: Value } & WithChildren<Shown>
>;

function valueComponent<Props>(name: string, method: keyof IntlFormatters): FC<Props> {
  return named(name, (props: Props) => {
    const { value, children, ...options } = props as { value: unknown } & WithChildren<unknown>;
    const intl = useIntl();
    const format = intl[method] as (value: unknown, options: object) => unknown;
    return present(format(value, options), children, intl.textComponent);
  });
}

type Numeric = Parameters<IntlShape['formatNumber']>[0];
type DateParts = ValueComponent<Moment, FormatDateOptions, Intl.DateTimeFormatPart[]>;

/** Shows `formatDate`. */
export const FormattedDate: ValueComponent<Moment, FormatDateOptions> =
  /* @__PURE__ */ valueComponent('FormattedDate', 'formatDate');
/** Shows `formatTime`. */
export const FormattedTime: ValueComponent<Moment, FormatDateOptions> =
  /* @__PURE__ */ valueComponent('FormattedTime', 'formatTime');
/** Shows `formatNumber`. */
export const FormattedNumber: ValueComponent<Numeric, FormatNumberOptions> =
  /* @__PURE__ */ valueComponent('FormattedNumber', 'formatNumber');
/** Shows `formatDuration`. */
export const FormattedDuration: ValueComponent<Duration, FormatDurationOptions> =
  /* @__PURE__ */ valueComponent('FormattedDuration', 'formatDuration');
/** Shows `formatList`. */
export const FormattedList: ValueComponent<
  Iterable<ReactNode>,
  FormatListOptions,
  ReactNode
> = /* @__PURE__ */ valueComponent('FormattedList', 'formatList');
/** Shows `formatDisplayName`. */
export const FormattedDisplayName: ValueComponent<string, FormatDisplayNameOptions> =
  /* @__PURE__ */ valueComponent('FormattedDisplayName', 'formatDisplayName');
/** Gives a date's parts to its child function. */
export const FormattedDateParts: DateParts = /* @__PURE__ */ valueComponent(
  'FormattedDateParts',
  'formatDateToParts',
);
/** Gives a time's parts to its child function. */
export const FormattedTimeParts: DateParts = /* @__PURE__ */ valueComponent(
  'FormattedTimeParts',
  'formatTimeToParts',
);
/** Gives a number's parts to its child function. */
export const FormattedNumberParts: ValueComponent<
  Numeric,
  FormatNumberOptions,
  Intl.NumberFormatPart[]
> = /* @__PURE__ */ valueComponent('FormattedNumberParts', 'formatNumberToParts');
/** Gives a duration's parts to its child function. */
export const FormattedDurationParts: ValueComponent<Duration, FormatDurationOptions, FormatPart[]> =
  /* @__PURE__ */ valueComponent('FormattedDurationParts', 'formatDurationToParts');
/** Gives a list's parts to its child function. */
export const FormattedListParts: ValueComponent<
  Iterable<ReactNode>,
  FormatListOptions,
  FormatPart[]
> = /* @__PURE__ */ valueComponent('FormattedListParts', 'formatListToParts');

type RangeProps = FormatDateOptions & { from: Moment; to: Moment } & WithChildren<string>;

/** Shows `formatDateTimeRange`. */
export const FormattedDateTimeRange: FC<RangeProps> = /* @__PURE__ */ named(
  'FormattedDateTimeRange',
  ({ from, to, children, ...options }: RangeProps) => {
    const intl = useIntl();
    return present(intl.formatDateTimeRange(from, to, options), children, intl.textComponent);
  },
);

type PluralProps = FormatPluralOptions &
  Partial<Record<Intl.LDMLPluralRule, ReactNode>> & {
    value: number;
    other: ReactNode;
  } & WithChildren<ReactNode>;

/** Shows the prop that is named for the value's plural category, or else `other`. */
export const FormattedPlural: FC<PluralProps> = /* @__PURE__ */ named(
  'FormattedPlural',
  (props: PluralProps) => {
    const intl = useIntl();
    const form = props[intl.formatPlural(props.value, props)] || props.other;
    return present(form, props.children, intl.textComponent);
  },
);

interface MessageProps extends MessageDescriptor, MessageOptions, WithChildren<ReactNode[]> {
  values?: RichValues;
  /** Wraps the message, in place of the provider's `textComponent`. */
  tagName?: ElementType;
}

function Message(props: MessageProps): ReactNode {
  const { formatMessage, textComponent } = useIntl();
  const { id, description, defaultMessage, values, ignoreTag, children } = props;
  const { tagName = textComponent } = props;
  const shown = formatMessage({ id, description, defaultMessage }, values, { ignoreTag });
  if (typeof children === 'function') return children(Array.isArray(shown) ? shown : [shown]);
  return present(shown, undefined, tagName);
}

function isShallowEqual(a: object | undefined, b: object | undefined, except?: string): boolean {
  if (!a || !b) return a === b;
  const names = Object.keys(a) as never[];
  return (
    names.length === Object.keys(b).length &&
    names.every((name) => name === except || (a[name] === b[name] && name in b))
  );
}

/** `values` is mostly written in place, so it is compared by its contents. */
const isSame = (a: MessageProps, b: MessageProps): boolean =>
  isShallowEqual(a, b, 'values') && isShallowEqual(a.values, b.values);

/** Shows a message, whose values may be elements and whose tags are functions. */
export const FormattedMessage: FC<MessageProps> = /* @__PURE__ */ named(
  'MemoizedFormattedMessage',
  /* @__PURE__ */ memo(/* @__PURE__ */ named('FormattedMessage', Message), isSame),
);
