export * from '@loquo/next/proxy';
