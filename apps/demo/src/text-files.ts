/** The build's text files lie at `text/<locale>-<version>/<part>.json`, and a pack's have a prefix. */
export function localeOfTextFile(path: string): string | undefined {
  return /text[\\/](?:\w+\.)?([\w-]+)-\w+[\\/]\w+\.json$/.exec(path)?.[1];
}
