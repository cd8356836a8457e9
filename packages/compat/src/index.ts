/** What tools know of the stand-ins. Each stand-in is a folder, imported as `@loquo/compat/<name>`. */
export {};
