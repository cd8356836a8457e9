import { own } from '@loquo/core';
import { CatalogError, DATA_EXTENSIONS } from '@loquo/formats';
import type { ContainerParser } from './container.ts';

// Each parser is imported when a file needs it: the YAML parser alone doubles the start-up time.
const loadJson = async (): Promise<ContainerParser> => (await import('./json.ts')).parseJson;
const loadYaml = async (): Promise<ContainerParser> => (await import('./yaml.ts')).parseYaml;
const loadToml = async (): Promise<ContainerParser> => (await import('./toml.ts')).parseToml;
const loadJson5 = async (): Promise<ContainerParser> =>
  (await import('./script/index.ts')).parseJson5;
const loadModule = async (): Promise<ContainerParser> =>
  (await import('./script/index.ts')).parseModule;

const LOADERS: Record<(typeof DATA_EXTENSIONS)[number], () => Promise<ContainerParser>> = {
  json: loadJson,
  jsonc: loadJson,
  yaml: loadYaml,
  yml: loadYaml,
  toml: loadToml,
  json5: loadJson5,
  js: loadModule,
  mjs: loadModule,
  cjs: loadModule,
  ts: loadModule,
  mts: loadModule,
  cts: loadModule,
};

export const isDataExtension = (extension: string): boolean => Object.hasOwn(LOADERS, extension);

export const isModuleExtension = (extension: string): boolean =>
  own(LOADERS, extension) === loadModule;

const refuse: ContainerParser = (_text, file) => {
  throw new CatalogError('The file is not JSON, YAML or TOML', file, undefined, 'config');
};

export async function loadContainerParser(extension: string): Promise<ContainerParser> {
  return (await own(LOADERS, extension)?.()) ?? refuse;
}
