'use client';

export * from '@loquo/next/client';
