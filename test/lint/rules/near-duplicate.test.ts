import { css, ruleTable } from '../support.js';

ruleTable('near-duplicate', [
  ['one step apart', css(':root { --a: #336699; --b: #34669a }'), ['#34669a → var(--a)']],
  ['near black', css(':root { --a: #000; --b: #010101 }'), ['#010101 → var(--a)']],
  ['equal colors', css(':root { --a: #369; --b: #336699 }'), []],
  ['steps of a scale', css(':root { --a: #fff; --b: #fafafa; --c: #f5f5f5 }'), []],
  ['another alpha', css(':root { --a: #336699; --b: #33669a80 }'), []],
  [
    'a wider distance',
    css(':root { --a: #fff; --b: #fafafa }'),
    ['#fafafa → var(--a)'],
    { distance: 0.02 },
  ],
]);
