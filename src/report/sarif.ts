import { remember } from '../read/collections.js';
import { Lines } from '../read/lines.js';
import type { Input } from '../read/source.js';
import { rules } from '../lint/rules/index.js';
import { withThemes } from '../lint/support/list.js';
import { toJson, type Format } from './format.js';

function uriOf(path: string): string {
  const encoded = path
    .split('/')
    .map((part) => encodeURIComponent(part.replace(/\p{Cs}/gu, '\uFFFD')))
    .join('/');
  if (/^[a-z]:\//i.test(path)) return `file:///${encoded.replace('%3A', ':')}`;
  return path.startsWith('/') ? `file://${encoded}` : encoded;
}

/** SARIF 2.1.0, for code scanning. */
export const sarif: Format = ({ findings, reports }, { version }) => {
  const files = new Map<Input, Lines>();
  const results = findings.map((finding) => {
    const { rule, severity, line, column, endLine, endColumn, token, themes, suggestion, fix } =
      finding;
    const { file } = reports.get(finding)!.span;
    const artifactLocation = { uri: uriOf(finding.file) };
    const lines = remember(files, file, () => new Lines(file.text));
    const [start, end] = fix ? [lines.at(fix.start), lines.at(fix.end)] : [];
    const replacement = fix && {
      deletedRegion: {
        startLine: start!.line,
        startColumn: start!.column,
        endLine: end!.line,
        endColumn: end!.column,
      },
      insertedContent: { text: fix.text },
    };
    return {
      ruleId: rule,
      ruleIndex: rules.findIndex(({ name }) => name === rule),
      level: severity,
      // In a SARIF message, `[text](target)` is a link.
      message: { text: withThemes(finding).replace(/\](?=\()/g, '\\]') },
      locations: [
        {
          physicalLocation: {
            artifactLocation,
            region: { startLine: line, startColumn: column, endLine, endColumn },
          },
        },
      ],
      fixes: replacement && [
        { artifactChanges: [{ artifactLocation, replacements: [replacement] }] },
      ],
      properties: (token ?? themes ?? suggestion) && { token, themes, suggestion },
    };
  });
  const descriptors = rules.map(({ name, description, levels: { recommended } }) => ({
    id: name,
    shortDescription: { text: description },
    defaultConfiguration: recommended === 'off' ? { enabled: false } : { level: recommended },
  }));
  return toJson({
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'truehue', version, rules: descriptors } },
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  });
};
