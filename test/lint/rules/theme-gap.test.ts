import { colors, css, ruleTable } from '../support.js';

ruleTable('theme-gap', [
  [
    'sibling files',
    {
      'light.json': colors({ a: '#fff', b: '#eee' }),
      'dark.json': colors({ a: '#000', c: '#111' }),
    },
    ['"c" [light]', '"b" [dark]'],
  ],
  [
    'a sibling that is much smaller',
    {
      'light.json': colors({ a: '#fff', b: '#eee', c: '#ddd' }),
      'dark.json': colors({ a: '#000' }),
    },
    ['"b" [dark]', '"c" [dark]'],
  ],
  [
    'files in a folder of themes that agree so far',
    {
      'themes/sea.json': colors({ a: '#fff', b: '#eee' }),
      'themes/fire.json': colors({ a: '#fff' }),
    },
    ['"b" [fire]'],
  ],
  [
    'selectors',
    css('[data-theme=a] { --x: red; --y: red } [data-theme=b] { --x: blue }'),
    [/--y is defined in a, but not in b/],
  ],
  ['what the root gives', css(':root { --x: red; --y: red } .dark { --x: blue }'), []],
  ['any type', css('.light { --x: red; --gap: 1px } .dark { --x: blue }'), ['--gap [dark]']],
]);
