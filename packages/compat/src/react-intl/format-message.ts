/**
 * `formatMessage` shows the first of these that it can: the translation, the default message in the
 * default locale, the translation's source, the default message's source, the id.
 */
import {
  cached,
  createCall,
  memoize,
  own,
  renderMessage,
  type Message,
  type RenderContext,
} from '@loquo/core';
import type { ReactNode } from 'react';
import { MessageFormatError, MissingTranslationError } from './errors.ts';
import { createRenderContext } from './message-functions.ts';
import { readMessage, SYNTAX, type Source } from './read-message.ts';
import { renderRichText } from './rich-text.ts';
import { splitMessages } from './split-registry.ts';
import type {
  FormatMessage,
  MessageDescriptor,
  MessageOptions,
  ResolvedIntlConfig,
  RichValues,
} from './types.ts';
import { warnUnsupported } from './warn.ts';

const NO_VALUES: RichValues = {};

/** Kept with the catalog, so that they outlive a provider or a request. */
const readByCatalog = /* @__PURE__ */ new WeakMap<object, Map<Source, Message>>();
/** Default messages may be made at run time, so their cache is bounded. */
const readDefault = /* @__PURE__ */ memoize<Source, Message>(readMessage);

export function createFormatMessage(config: ResolvedIntlConfig): FormatMessage {
  const messages: Readonly<Record<string, Source>> = config.messages;
  const { locale, defaultLocale, timeZone, defaultRichTextElements, onError } = config;
  const context = createRenderContext(locale, config.formats, timeZone);
  const defaultContext = createRenderContext(defaultLocale, config.defaultFormats, timeZone);
  const isDefaultLocale = locale.toLowerCase() === defaultLocale.toLowerCase();
  const split = splitMessages.get(messages);
  const read = cached(readByCatalog, messages, () => new Map<Source, Message>());

  function readTranslation(source: Source): Message {
    let message = read.get(source);
    if (!message) read.set(source, (message = readMessage(source)));
    return message;
  }

  function render(message: Message, given: RichValues, inContext: RenderContext): ReactNode {
    if (typeof message === 'string') return message;
    const values = defaultRichTextElements ? { ...defaultRichTextElements, ...given } : given;
    const output = renderMessage(message, values, createCall(Date.now, true), inContext);
    return typeof output === 'string' ? output : renderRichText(output, values);
  }

  function formatMessage(
    descriptor: MessageDescriptor,
    values?: RichValues,
    options?: MessageOptions,
  ): ReactNode {
    const { id, defaultMessage } = descriptor ?? {};
    if (!id) throw new Error('A message needs an id');
    for (const name in options) if (name !== 'ignoreTag') warnUnsupported(config, name);
    const ignoreTag = options?.ignoreTag;

    let source = messages[id];
    if (typeof source !== 'string' && id in {}) source = own(messages, id);
    if (source) {
      if (typeof source === 'string' && !SYNTAX.test(source)) return source;
      try {
        const message = ignoreTag ? readMessage(source, true) : readTranslation(source);
        return render(message, values ?? NO_VALUES, context);
      } catch (cause) {
        onError(new MessageFormatError(`Cannot format "${id}"`, locale, descriptor, cause));
      }
    } else if (source === '' && config.fallbackOnEmptyString === false) return '';
    else if (split?.isComing(id)) {
      if (!defaultMessage) return '';
    } else if (!defaultMessage || !isDefaultLocale)
      onError(new MissingTranslationError(descriptor, locale));

    if (defaultMessage) {
      try {
        const message = ignoreTag ? readMessage(defaultMessage, true) : readDefault(defaultMessage);
        return render(message, values ?? NO_VALUES, defaultContext);
      } catch (cause) {
        onError(
          new MessageFormatError(`Cannot format the default of "${id}"`, locale, descriptor, cause),
        );
      }
    }
    if (source && typeof source === 'string') return source;
    if (source && split) return split.textOf(id);
    return typeof defaultMessage === 'string' && (source || defaultMessage)
      ? defaultMessage
      : String(id);
  }

  return formatMessage as FormatMessage;
}
