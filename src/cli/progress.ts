/** Checking blocks the main thread, timers included, so a second thread draws the line. */
import { writeSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import type { Progress } from './host.js';

/** A run that is quicker than this, in milliseconds, shows nothing. */
const PATIENCE = 1000;
const ERASE = '\r\x1b[K';
const [BLANK, DRAWING, DRAWN, STOPPED] = [0, 1, 2, 3];

const PAINTER = `
const { writeSync } = require('node:fs');
const { state, label, descriptor, columns, start } = require('node:worker_threads').workerData;
Atomics.wait(state, 0, ${BLANK}, start + ${PATIENCE} - Date.now());
for (let frame = 0, from = ${BLANK}; Atomics.compareExchange(state, 0, from, ${DRAWING}) === from; frame++) {
  const text = Buffer.from(label).toString().split('\\0')[0];
  const seconds = Math.floor((Date.now() - start) / 1000);
  const line = '⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏'[frame % 10] + ' ' + text + ' (' + seconds + ' s)';
  try {
    writeSync(descriptor, ${JSON.stringify(ERASE)} + line.slice(0, columns - 1));
  } finally {
    Atomics.store(state, 0, (from = ${DRAWN}));
    Atomics.notify(state, 0);
  }
  Atomics.wait(state, 0, ${DRAWN}, 100);
}`;

export function startProgress(descriptor: number, columns: number): Progress {
  const state = new Int32Array(new SharedArrayBuffer(4));
  const label = new Uint8Array(new SharedArrayBuffer(128));
  const workerData = { state, label, descriptor, columns, start: Date.now() };
  const worker = new Worker(PAINTER, { eval: true, execArgv: [], workerData });
  // A run is none the worse for having no progress to show.
  worker.on('error', () => {}).unref();
  return {
    show: (text) => label.set(Buffer.from(`${text.slice(0, 100)}\0`).subarray(0, label.length)),
    stop() {
      let before: number;
      do {
        Atomics.wait(state, 0, DRAWING, 10);
        before = Atomics.load(state, 0);
      } while (before === DRAWING || Atomics.compareExchange(state, 0, before, STOPPED) !== before);
      Atomics.notify(state, 0);
      if (before === DRAWN) writeSync(descriptor, ERASE);
    },
  };
}
