export * from '@loquo/next/config';
