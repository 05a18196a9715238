import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { type Browser, chromium } from 'playwright-core';

/** The first of `names` on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find((path) => existsSync(path));
}

/** For `describe.skipIf`: says that a program is missing and returns true, or throws under CI. */
export function lacks(name: string, path: string | undefined): boolean {
  if (path) return false;
  if (process.env.CI === 'true') throw new Error(`These tests need ${name}, and CI may not skip them.`);
  console.warn(`Skipping tests that need ${name}, which is not on the PATH.`);
  return true;
}

const chromiumPath =
  process.env.CHROMIUM_PATH ?? findProgram('chromium', 'chromium-browser', 'google-chrome');

export const lacksChromium = (): boolean => lacks('Chromium', chromiumPath);

/** Starts the system's Chromium, headless and with its own background traffic off. */
export function launchChromium(args: string[] = []): Promise<Browser> {
  if (!chromiumPath) throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM_PATH.');
  const quiet = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-sync',
  ];
  return chromium.launch({ executablePath: chromiumPath, args: [...quiet, ...args] });
}
