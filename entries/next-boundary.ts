'use client';

export * from '@loquo/next/boundary';
