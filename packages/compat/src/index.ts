/** What tools know of the stand-ins. Each stand-in is a folder, imported as `@loquo/compat/<name>`. */
export { I18NEXT_SUPPORT } from './i18next/support.ts';
export { REACT_INTL_SUPPORT } from './react-intl/support.ts';
export type { Support, UseKind } from './support.ts';
