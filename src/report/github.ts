import { withThemes } from '../lint/support/list.js';
import { printable, type Format } from './format.js';

const data = (text: string): string => printable(text).replaceAll('%', '%25');
const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');

/** Workflow commands, which GitHub Actions shows as annotations. */
export const github: Format = ({ findings }) =>
  findings
    .map((finding) => {
      const { severity, rule, file, line, column, endLine, endColumn } = finding;
      // GitHub takes columns only within one line.
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
      const place = `file=${property(file)},line=${line},endLine=${endLine}${columns}`;
      return `::${severity} ${place},title=truehue/${rule}::${data(withThemes(finding))}\n`;
    })
    .join('');
