import type { Host } from '@loquo/bindings';
import { acrossCopies } from '@loquo/core';
import * as React from 'react';

function createHost(): Host {
  return {
    ...React,
    context: acrossCopies(React.createContext, () => React.createContext(undefined)),
    suspends: true,
  } as unknown as Host;
}

export const host = /* @__PURE__ */ createHost();
