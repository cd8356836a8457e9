/** Gives a component the name that tests and developer tools find it by, in a minified app too. */
export function named<Component extends object>(
  displayName: string,
  component: Component,
): Component & { displayName?: string } {
  return Object.assign(component, { displayName });
}
