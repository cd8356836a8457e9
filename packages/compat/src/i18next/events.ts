import { cached } from '@loquo/core';
import type { Emitter, Listener } from './types.ts';

export function withEvents<Self extends object>(members: Self): Self & Emitter<Self> {
  const listeners = new Map<string, Listener[]>();
  const listenersOf = (event: string): Listener[] => cached(listeners, event, () => []);
  const self: Self & Emitter<Self> = Object.assign(members, {
    on(events, listener) {
      for (const event of events.split(' '))
        listeners.set(event, [...listenersOf(event), listener]);
      return self;
    },
    once(event, listener) {
      const once: Listener = (...args) => {
        self.off(event, once);
        listener(...args);
      };
      return self.on(event, once);
    },
    off(events, listener) {
      for (const event of events.split(' '))
        listeners.set(
          event,
          listenersOf(event).filter((each) => listener && each !== listener),
        );
    },
    emit(event, ...args) {
      for (const listener of listenersOf(event)) listener(...(args as never[]));
      for (const listener of listenersOf('*')) listener(...([event, ...args] as never[]));
    },
  } satisfies Emitter<Self>);
  return self;
}
