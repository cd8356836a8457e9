// `loquo/next` under the `react-server` condition. Beside the names of next.ts, it has those that
// the loader's code imports.
export * from '@loquo/next/server';
