import { own } from '@loquo/core';

/** Getters count, but not what every object inherits. */
export function fieldOf(holder: unknown, name: string): unknown {
  const record = holder as Record<string, unknown> | undefined;
  return name in {} ? own(record, name) : record?.[name];
}
