export * from '@loquo/compat/react-i18next';
