import {
  DiagnosticSeverity,
  DiagnosticTag,
  type Diagnostic,
  type Position,
} from 'vscode-languageserver';
import type { Finding } from '../lint/types.js';
import { append } from '../read/collections.js';
import type { File } from '../workspace/files.js';
import type { Outcome } from './session.js';

const source = 'truehue';

const TAGS = new Map<string, DiagnosticTag[]>([
  ['deprecated', [DiagnosticTag.Deprecated]],
  ['unused-token', [DiagnosticTag.Unnecessary]],
]);

const at = (line: number, column: number): Position => ({ line: line - 1, character: column - 1 });

export function diagnosticOf(finding: Finding): Diagnostic {
  const { rule, severity, message, themes, line, column, endLine, endColumn } = finding;
  return {
    range: { start: at(line, column), end: at(endLine, endColumn) },
    severity: severity === 'error' ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source,
    code: rule,
    message: themes ? `${message} (${themes.join(', ')})` : message,
    tags: TAGS.get(rule),
  };
}

/** By absolute path. */
export function diagnosticsOf({ snapshot, obstacle }: Outcome): Map<string, Diagnostic[]> {
  const byFile = new Map<string, Diagnostic[]>();
  for (const finding of snapshot?.run.findings ?? []) {
    const file = snapshot!.run.reports.get(finding)!.span.file as File;
    append(byFile, file.absolute, diagnosticOf(finding));
  }
  if (obstacle?.absolute) {
    const { absolute, message, line, column } = obstacle;
    const range = { start: at(line, column), end: at(line, column + 1) };
    append(byFile, absolute, { range, severity: DiagnosticSeverity.Error, source, message });
  }
  return byFile;
}
