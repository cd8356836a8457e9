/** What a stand-in supports of the packages that it replaces. */
export interface Support {
  packages: readonly string[];
  /** The functions, methods and components whose argument or props are `options`. */
  optionTakers: readonly string[];
  supported: Readonly<Record<UseKind, readonly string[]>>;
  /** By name, what to do instead. */
  unsupported: Readonly<Record<UseKind, Readonly<Record<string, string>>>>;
  /** The packages' other modules, which stay the originals, and what to do instead. */
  unreplaced?: Readonly<Record<string, string>>;
  /** The options that are supported with one value, and that value. */
  onlyValues?: Readonly<Record<string, unknown>>;
}

/** A package's export, a method of its instance, or an option at any depth. */
export type UseKind = 'export' | 'call' | 'option';
