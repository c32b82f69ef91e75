import { accessSync, constants, statSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

/** The headless shell first: the tests run much faster in it. */
const NAMES = [
  'chromium-headless-shell',
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
];
const MAC_CHROME = '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome';

/** Chromium otherwise calls its maker's servers as it starts. */
const QUIET = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
  '--disable-gpu',
  '--no-first-run',
];

function canRun(path) {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

export async function findChromium({ CHROMIUM_PATH, PATH = '' }) {
  if (CHROMIUM_PATH) {
    if (canRun(CHROMIUM_PATH)) return CHROMIUM_PATH;
    throw new Error(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not a program.`);
  }
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)));
  const installed = [...onPath, MAC_CHROME].find(canRun);
  if (installed) return installed;
  if (process.platform !== 'linux' || process.arch !== 'x64') {
    throw new Error('The browser tests need Chromium. Put it on PATH, or set CHROMIUM_PATH.');
  }
  const { default: packaged } = await import('@sparticuz/chromium');
  return packaged.executablePath();
}

export function launchChromium(executablePath) {
  return chromium.launch({ executablePath, args: QUIET });
}

/** A global setup, so that two test files do not unpack the packaged browser at once. */
export default async function setup(project) {
  project.provide('chromiumPath', await findChromium(process.env));
}
