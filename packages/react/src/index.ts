export * from './client.ts';
export { host } from './host.ts';
export * from './server-stubs.ts';
export { useHandover, type ClientHandover } from './use-handover.ts';
export type * from './props.ts';
