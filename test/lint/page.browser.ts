import { expect } from 'chai';
import { lint, loadTokens } from '../../src/lint/index.js';

const sources = [
  { path: 'a.tokens.json', text: '{ "a": { "$type": "color", "$value": "#369" } }' },
  { path: 'b.json5', text: "{ b: { $type: 'color', $value: '{a}' } }" },
  { path: 'c.yaml', text: 'c: { $type: color, $value: "{nope}" }' },
  { path: 'd.css', text: ':root { --d: #fff; --on-d: #000 } .dark { --d: #111 }' },
  { path: 'e.scss', text: '$e: #12345; // wrong' },
  { path: 'old/f.css', text: 'a { color: #1 }' },
];
const config = { ignores: ['old/**'] };

describe('truehue/lint in a page', () => {
  it('checks every syntax', async () => {
    const { findings } = await lint(sources, config);
    expect(findings.map(({ file, rule }) => `${file} ${rule}`)).to.eql([
      'c.yaml broken-alias',
      'd.css contrast',
      'e.scss invalid-color',
    ]);
  });

  it('loads each theme', async () => {
    const { dark } = await loadTokens(sources, config);
    expect(dark).to.eql({ a: '#336699', b: '#336699', '--d': '#111111', '--on-d': '#000000' });
  });
});
