// A placeholder, which the Next plugin's loader fills.
export * from '@loquo/react/server-framework';
