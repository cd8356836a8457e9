import { chromium, type Page } from 'playwright-core';
import { findProgram, required } from './availability.ts';

export const chromiumPath = required(
  process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome'),
  'the browser tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.',
);

const DISABLED_FEATURES = [
  // Each new context would start renderers for an address bar and a spare, which doubles a test's time.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  'WebUIOmniboxFullPopup',
  'PreloadTopChromeWebUI',
  'SpareRendererForSitePerProcess',
  // This list replaces Playwright's, so it repeats those that keep Chromium offline…
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
  // …and those that its own commands rely on.
  'AvoidCorsURLLoaderRestartOnRedirect',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'DestroyProfileOnBrowserClose',
  'HttpsFirstBalancedModeAutoEnable',
  'HttpsUpgrades',
  'LensOverlay',
  'PaintHolding',
  'ThirdPartyStoragePartitioning',
];

export const OFFLINE_FLAGS = [
  `--disable-features=${DISABLED_FEATURES}`,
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
