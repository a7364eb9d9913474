import { css, ruleTable } from '../support.js';

ruleTable('color-blind', [
  [
    'red and green of one lightness',
    css(':root { --bad: #d33; --good: #5a8a00 }'),
    [/--good and --bad look alike with deuteranopia/],
    { sets: [['--good', '--bad']] },
  ],
  [
    'blue and orange',
    css(':root { --chart-1: #0072b2; --chart-2: #e69f00 }'),
    [],
    { sets: [['--chart-*']] },
  ],
  [
    'one theme',
    css(':root { --a: #000; --b: #fff } .dark { --a: #d33; --b: #5a8a00 }'),
    ['#5a8a00 [dark]'],
    { sets: [['--a', '--b']] },
  ],
  [
    'only the chosen deficiencies',
    css(':root { --a: #d33; --b: #5a8a00 }'),
    [],
    { sets: [['--*']], deficiencies: ['tritanopia'] },
  ],
  ['no sets', css(':root { --a: #d33; --b: #5a8a00 }'), []],
]);
