import { own, type Plugin } from '@loquo/core';

/** `{{.user.name}}`: each call steps into one field. */
export const goyaiPlugin: Plugin = {
  functions: {
    'goyai-field': (name) => (value) => {
      const record = value as Record<string, unknown>;
      // A getter of a class counts, but nothing that every object inherits.
      return (name as string) in {} ? own(record, name as string) : record[name as string];
    },
  },
};
