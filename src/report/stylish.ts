import { groupBy } from '../read/collections.js';
import type { Report } from '../lint/rule.js';
import type { Run } from '../lint/run.js';
import { countOf, listOf, ratioText } from '../lint/support/list.js';
import type { Finding } from '../lint/types.js';
import { framer, printable, scopeOf, type Format } from './format.js';
import { penFor, widthOf, wrap, type Pen } from './terminal.js';

const TONES = { error: 'red', warning: 'yellow' } as const;

function pictureOf({ sample, swatches = [] }: Report, pen: Pen): string {
  if (!sample)
    return swatches
      .map((color) => pen.paint('    ', color))
      .join(' ')
      .trim();
  const { text, background, ratio, better } = sample;
  const now = pen.paint(` Text ${ratioText(ratio)} `, background, text);
  if (!now || !better) return now;
  return `${now} ${pen.style('→', 'dim')} ${pen.paint(` Text ${ratioText(better.ratio)} `, background, better.text)}`;
}

/** The token, if the message does not name it, the themes, and whether it can be fixed. */
function notesOf({ token, themes, message, fix }: Finding, run: Run): string {
  const isEverywhere = themes && themes.length >= run.summary.themes;
  const notes = [
    token && !message.includes(token) && token,
    themes &&
      (isEverywhere
        ? 'every theme'
        : `${themes.length > 1 ? 'themes' : 'theme'} ${listOf(themes)}`),
    fix && 'fixable',
  ];
  return printable(notes.filter(Boolean).join(' · '));
}

function summaryOf({ findings, summary }: Run, pen: Pen): string {
  const { errors, warnings } = summary;
  const scope = pen.style(`(${scopeOf(summary)})`, 'dim');
  if (findings.length === 0) return `${pen.style('✔ No problems', 'green', 'bold')} ${scope}\n`;
  const counts = [errors && countOf(errors, 'error'), warnings && countOf(warnings, 'warning')];
  const verdict = `${errors ? '✖' : '⚠'} ${counts.filter(Boolean).join(' and ')}`;
  const lines = [`${pen.style(verdict, errors ? 'red' : 'yellow', 'bold')} ${scope}`];
  if (findings.length > 5) {
    const byRule = [...groupBy(findings, ({ rule }) => rule)].sort(
      ([, a], [, b]) => b.length - a.length,
    );
    const digits = String(byRule[0]![1].length).length;
    for (const [rule, list] of byRule) {
      lines.push(
        `  ${pen.style(String(list.length).padStart(digits), TONES[list[0]!.severity])} ${rule}`,
      );
    }
  }
  const fixable = findings.filter(({ fix }) => fix).length;
  if (fixable > 0)
    lines.push(`  ${pen.style('--fix', 'cyan')} mends ${fixable} of them, and keeps every color.`);
  return `${lines.join('\n')}\n`;
}

export const stylish: Format = (run, { colors, columns }) => {
  const pen = penFor(colors);
  const frameOf = framer(run, Math.max(30, Math.min(columns ?? 110, 130) - 12));
  const blocks = run.findings.map((finding) => {
    const { severity, rule, file, line, column, message } = finding;
    const tone = TONES[severity];
    const { before, marked, after } = frameOf(finding);
    const place = pen.style(`${printable(file).replace(/^:/, './:')}:${line}:${column}`, 'bold');
    const gutter = (label: string): string =>
      pen.style(`  ${label.padStart(Math.max(String(line).length, 3))} │`, 'dim');
    const marks = ' '.repeat(widthOf(before)) + pen.style('^'.repeat(widthOf(marked) || 1), tone);
    const notes = notesOf(finding, run);
    const picture = pictureOf(run.reports.get(finding)!, pen);
    const room = (columns ?? Infinity) - widthOf(before + marked) - 14;
    const isBeside = picture !== '' && room > (run.reports.get(finding)!.sample ? 30 : 20);
    return [
      `${place}  ${pen.style(severity, tone, 'bold')}  ${pen.style(rule, 'cyan')}${notes && pen.style(`  ${notes}`, 'dim')}`,
      ...wrap(printable(message), columns && columns - 3).map(
        (text) => `  ${text.replace(/^::/, '\\::')}`,
      ),
      ...(before + marked + after
        ? [
            `${gutter(String(line))} ${before}${pen.style(marked, tone)}${after}`,
            `${gutter('')} ${marks}${isBeside ? ` ${picture}` : ''}`,
          ]
        : []),
      ...(picture && !isBeside ? [`${gutter('')} ${picture}`] : []),
      '\n',
    ].join('\n');
  });
  return blocks.join('') + summaryOf(run, pen);
};
