import { chromium, type Page } from 'playwright-core';
import { findProgram, required } from './availability.ts';

export const chromiumPath = required(
  process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome'),
  'the browser tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.',
);

export const OFFLINE_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
];

export function launchBrowser() {
  return chromium.launch({
    executablePath: chromiumPath,
    args: OFFLINE_FLAGS,
  });
}

/** A list that fills with the page's console output and uncaught errors. */
export function watchConsole(page: Page) {
  const output: string[] = [];
  page.on('console', (message) => output.push(`${message.type()}: ${message.text()}`));
  page.on('pageerror', (error) => output.push(`uncaught: ${error.message}`));
  return output;
}
