import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import {
  lint,
  type Config,
  type Finding,
  type RuleName,
  type Source,
} from '../../src/lint/index.js';
import { Lines } from '../../src/read/lines.js';

/** Paths and their contents. What is not a string is written as JSON. */
export type Files = Record<string, unknown>;

export function sourcesOf(files: Files): Source[] {
  return Object.entries(files).map(([path, contents]) => ({
    path,
    text: typeof contents === 'string' ? contents : JSON.stringify(contents, null, 1),
  }));
}

export const css = (text: string): Files => ({ 'a.css': text });
export const scss = (text: string): Files => ({ 'a.scss': text });
export const json = (tree: unknown): Files => ({ 'a.tokens.json': tree });

export function color($value: unknown, more: object = {}): object {
  return { $type: 'color', $value, ...more };
}

/** A file of color tokens, by name. */
export function colors(values: Record<string, unknown>): Record<string, object> {
  return Object.fromEntries(Object.entries(values).map(([name, value]) => [name, color(value)]));
}

export function object(colorSpace: string, components: unknown[], more: object = {}): object {
  return { colorSpace, components, ...more };
}

export function markedBy(finding: Finding, sources: Source[]): string {
  const { text } = sources.find(({ path }) => path === finding.file)!;
  const lines = new Lines(text);
  const end = lines.offsetOf({ line: finding.endLine, column: finding.endColumn });
  return text.slice(lines.offsetOf(finding), end);
}

/** `marked text → suggestion [themes]`, with `⇒` for a fix. */
export function briefOf(finding: Finding, sources: Source[]): string {
  const { suggestion, fix, themes } = finding;
  const advice = suggestion ? ` ${fix ? '⇒' : '→'} ${suggestion}` : '';
  return markedBy(finding, sources).replace(/\s+/g, ' ') + advice + (themes ? ` [${themes}]` : '');
}

/** A pattern is matched against the message, and a string is the brief of the finding. */
export type Row = [name: string, files: Files, expected: (string | RegExp)[], options?: object];

export function ruleTable(rule: RuleName, rows: Row[]): void {
  describe(rule, () => {
    for (const [name, files, expected, options] of rows) {
      it(name, async () => {
        const sources = sourcesOf(files);
        const config = { rules: { [rule]: options ? ['error', options] : 'error' } } as Config;
        const findings = (await lint(sources, config)).findings.filter((f) => f.rule === rule);
        const found = findings.map((finding, i) => {
          const wanted = expected[i];
          if (!(wanted instanceof RegExp)) return briefOf(finding, sources);
          return wanted.test(finding.message) ? wanted : finding.message;
        });
        assert.deepEqual(found, expected);
      });
    }
  });
}

export async function rulesFound(files: Files, config?: Config): Promise<string[]> {
  return (await lint(sourcesOf(files), config)).findings.map(({ rule }) => rule);
}
