/** Finds a browser: by a setting, then on PATH, then in Playwright's cache. */
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, dirname, join } from 'node:path';
import playwright, { type LaunchOptions } from 'playwright';

export const engines = ['chromium', 'firefox', 'webkit'] as const;
export type Engine = (typeof engines)[number];

/** How to start one engine. */
export interface Installation {
  engine: Engine;
  /** The executable: a browser, or for `webdriver` WebKitGTK's `WebKitWebDriver`. */
  path: string;
  driver: 'playwright' | 'webdriver';
  launchOptions: LaunchOptions;
}

const commands: Record<Engine, string[]> = {
  chromium: ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'],
  firefox: ['firefox-esr', 'firefox'],
  webkit: ['WebKitWebDriver'],
};

// Tests need no network, so the browsers should not reach for it either.
const chromiumArgs = [
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];
const firefoxUserPrefs = {
  'app.update.enabled': false,
  'app.normandy.enabled': false,
  'browser.region.update.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'toolkit.telemetry.enabled': false,
};

const require = createRequire(import.meta.url);

function fromSetting(engine: Engine): string | undefined {
  const setting = `TRUEHUE_${engine.toUpperCase()}`;
  const path = process.env[setting];
  if (path && !existsSync(path)) throw new Error(`${setting} names ${path}, which does not exist.`);
  return path || undefined;
}

function fromPath(engine: Engine): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return commands[engine]
    .flatMap((command) => folders.map((folder) => join(folder, command + suffix)))
    .find((path) => existsSync(path));
}

function fromCache(engine: Engine): string | undefined {
  const path = playwright[engine].executablePath();
  return existsSync(path) ? path : undefined;
}

function installation(engine: Engine, path: string): Installation {
  const stock = path !== playwright[engine].executablePath();
  const options: Record<Engine, LaunchOptions> = {
    chromium: { args: chromiumArgs },
    // Playwright drives a Firefox that is not its own build over WebDriver BiDi.
    firefox: { firefoxUserPrefs, ...(stock && { channel: 'moz-firefox' }) },
    webkit: {},
  };
  return {
    engine,
    path,
    driver: engine === 'webkit' && stock ? 'webdriver' : 'playwright',
    launchOptions: { executablePath: path, ...options[engine] },
  };
}

function findInstalled(engine: Engine): Installation | undefined {
  const path = fromSetting(engine) ?? fromPath(engine) ?? fromCache(engine);
  return path ? installation(engine, path) : undefined;
}

/** Unpacks the Chromium that `@sparticuz/chromium` carries, with what a bare machine lacks. */
async function unpackChromium(): Promise<Installation> {
  const { default: chromium } = await import('@sparticuz/chromium');
  const found = installation('chromium', await chromium.executablePath());
  const env = { ...process.env };
  if (!existsSync('/etc/fonts')) env.FONTCONFIG_PATH ??= join(dirname(found.path), 'fonts');
  if (spawnSync(found.path, ['--version']).status !== 0) {
    // The package holds NSS too, but unpacks it by itself only on AWS Lambda.
    const root = join(dirname(require.resolve('@sparticuz/chromium')), '../..');
    const { inflate } = require(join(root, 'build/cjs/lambdafs.cjs'));
    const libraries = join(await inflate(join(root, 'bin/al2023.tar.br')), 'lib');
    env.LD_LIBRARY_PATH = [libraries, env.LD_LIBRARY_PATH].filter(Boolean).join(delimiter);
  }
  found.launchOptions.env = env;
  return found;
}

function downloadChromium(): Installation {
  const cli = join(dirname(require.resolve('playwright/package.json')), 'cli.js');
  execFileSync(process.execPath, [cli, 'install', 'chromium'], { stdio: 'inherit' });
  return installation('chromium', playwright.chromium.executablePath());
}

/** Finds `engine`, or throws. A missing Chromium is unpacked or downloaded. */
export async function findBrowser(engine: Engine): Promise<Installation> {
  const found = findInstalled(engine);
  if (found) return found;
  if (engine !== 'chromium') {
    throw new Error(
      `No ${engine} found. Put ${commands[engine][0]} on PATH, set ` +
        `TRUEHUE_${engine.toUpperCase()}, or run "npx playwright install ${engine}".`,
    );
  }
  const packaged = process.platform === 'linux' && process.arch === 'x64';
  return packaged ? unpackChromium() : downloadChromium();
}

/** The engines that `TRUEHUE_BROWSERS` names; by default the one that a setting names, or Chromium. */
export function chosenEngines(): Engine[] {
  const names = process.env.TRUEHUE_BROWSERS?.toLowerCase().match(/[^\s,]+/g);
  if (!names) return [engines.find(fromSetting) ?? 'chromium'];
  return names.map((name) => {
    const engine = engines.find((known) => known === name);
    if (!engine) throw new Error(`TRUEHUE_BROWSERS: "${name}" is none of ${engines.join(', ')}.`);
    return engine;
  });
}
