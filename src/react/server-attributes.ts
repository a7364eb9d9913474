/** Props whose attribute is not their name in lower case. */
const renamed: Record<string, string> = {
  className: 'class',
  contrastWith: 'contrast-with',
  defaultValue: 'value',
  minContrast: 'min-contrast',
  noPicker: 'no-picker',
  tokensOnly: 'tokens-only',
};

/** The props that markup can hold, named so that React 18 and 19 write them alike. */
export function serverAttributes({
  children,
  style,
  ...props
}: Record<string, unknown>): Record<string, unknown> {
  const attributes: Record<string, unknown> = { children, style };
  for (const [name, value] of Object.entries(props)) {
    const attribute = renamed[name] ?? name.toLowerCase();
    if (typeof value === 'string' || typeof value === 'number') attributes[attribute] = value;
    else if (typeof value !== 'boolean') continue;
    else if (/^(aria|data)-/.test(name)) attributes[attribute] = `${value}`;
    else if (value) attributes[attribute] = '';
  }
  return attributes;
}
