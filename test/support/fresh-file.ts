/**
 * Runs before each test file of the projects whose files share a process. Libraries such as jsdom
 * stay loaded, while loquo's modules, and whatever an earlier file replaced, start anew.
 */
import { vi } from 'vitest';

vi.resetModules();
vi.restoreAllMocks();
vi.unstubAllGlobals();
vi.unstubAllEnvs();
vi.useRealTimers();
// What all copies of loquo share.
Reflect.deleteProperty(globalThis, Symbol.for('loquo.1'));
