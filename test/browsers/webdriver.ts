/** A WebKitGTK session on a virtual display. Playwright drives only its own build of WebKit. */
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { freePort } from './port.js';

export interface Session {
  /** Sends a WebDriver command, whose `path` is relative to the session. */
  send<T>(path: string, body?: object): Promise<T>;
  close(): Promise<void>;
}

async function request<T>(method: string, url: string, body?: object): Promise<T> {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = (await response.json()) as { value: T & { error: string; message: string } };
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

async function untilReady(origin: string): Promise<void> {
  for (let attemptsLeft = 300; ; attemptsLeft--) {
    try {
      return await request('GET', `${origin}/status`);
    } catch (error) {
      if (!attemptsLeft) throw error;
      await delay(100);
    }
  }
}

export async function startSession(driverPath: string): Promise<Session> {
  const children: ChildProcess[] = [];
  const stop = (): void => children.forEach((child) => child.kill());
  process.once('exit', stop);

  async function start(command: string, args: string[], env = {}): Promise<ChildProcess> {
    const child = spawn(command, args, {
      env: { ...process.env, ...env },
      stdio: ['ignore', command === 'Xvfb' ? 'pipe' : 'ignore', 'ignore'],
    });
    children.unshift(child);
    await once(child, 'spawn');
    return child;
  }

  try {
    const xvfb = await start(
      'Xvfb',
      '-displayfd 1 -nolisten tcp -screen 0 1600x1200x24'.split(' '),
    );
    const display = String(await once(xvfb.stdout!, 'data')).trim();
    const port = await freePort();
    await start(driverPath, ['--host=127.0.0.1', `--port=${port}`], {
      DISPLAY: `:${display}`,
      GDK_BACKEND: 'x11',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
    });
    const origin = `http://127.0.0.1:${port}`;
    await untilReady(origin);
    const { sessionId } = await request<{ sessionId: string }>('POST', `${origin}/session`, {
      capabilities: { alwaysMatch: { timeouts: { script: 600_000 } } },
    });
    const url = `${origin}/session/${sessionId}`;
    return {
      send: (path, body) => request(body ? 'POST' : 'GET', url + path, body),
      close: () => request<void>('DELETE', url).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}
