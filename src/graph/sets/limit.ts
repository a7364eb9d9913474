import { tooManyThemes } from '../../read/limits.js';
import type { Log } from '../../read/model.js';
import type { Span } from '../../read/source.js';

export function noteTooManyThemes(count: number, span: Span, log: Log): void {
  const limit = tooManyThemes(count);
  log.notices.push({ kind: 'syntax', span, message: limit.message, limit });
}
