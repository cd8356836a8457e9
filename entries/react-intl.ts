'use client';

export * from '@loquo/compat/react-intl';
