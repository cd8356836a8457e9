import { localeInfo, type LocaleInfo } from '@loquo/core';
import { useLocaleControl, useScope, type LocaleControl } from './hooks.ts';
import type { Host, UiNode } from './host.ts';

/** What a replacement for the `<select>` gets. */
export interface SwitcherState extends LocaleControl {
  readonly options: readonly LocaleInfo[];
}

interface SwitcherProps<Node> {
  /** The locales to offer, in order. Default: all. */
  locales?: readonly string[];
  /** Names to show in place of the languages' own, by locale. */
  names?: Readonly<Record<string, string>>;
  /** Renders in place of the `<select>`. */
  children?: (state: SwitcherState) => Node;
}

/** With the `<select>`'s attributes, as the library types them, less those that the switcher sets. */
export type LocaleSwitcherProps<Node, Attributes> = SwitcherProps<Node> &
  Omit<Attributes, 'children' | 'value' | 'defaultValue' | 'multiple'>;

interface ChangeEvent {
  currentTarget: { value: string };
  defaultPrevented: boolean;
}

export interface SelectProps {
  id?: string;
  'aria-labelledby'?: string;
  onChange?: (event: ChangeEvent) => void;
}

/** `optionProps` are what only one of the libraries understands. */
export function useSwitcher(
  host: Host,
  { locales, names, children, ...select }: SwitcherProps<UiNode> & SelectProps,
  optionProps?: object,
): UiNode {
  const { store } = useScope(host);
  const control = useLocaleControl(host);
  // Shown until the switch is over, so that the arrow keys move on from it.
  const [picked, setPicked] = host.useState<string | undefined>(undefined);
  const options = (locales ?? control.locales).map((tag): LocaleInfo => {
    const info = localeInfo(tag);
    return { ...info, nativeName: names?.[tag] ?? info.nativeName };
  });
  host.useEffect(() => {
    if (!store.pending) host.startTransition(() => setPicked(undefined));
  }, [control, picked]);
  if (children) return children({ ...control, options });

  return host.createElement(
    'select',
    {
      // With an id, a <label> is expected to name it.
      'aria-label': (select.id ?? select['aria-labelledby']) ? undefined : 'Language',
      'aria-busy': control.pending || undefined,
      ...select,
      value: picked ?? control.locale,
      onChange(event: ChangeEvent) {
        select.onChange?.(event);
        if (event.defaultPrevented) return;
        setPicked(event.currentTarget.value);
        void control.setLocale(event.currentTarget.value);
      },
    },
    options.map(({ locale, nativeName, dir }) =>
      host.createElement(
        'option',
        { key: locale, value: locale, lang: locale, dir, ...optionProps },
        nativeName,
      ),
    ),
  );
}
