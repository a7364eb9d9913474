import { buildTable, findingTable } from './support.js';

buildTable('Less', 'a.less', [
  ['takes the last assignment, wherever it is', 'p { x: @a } @a: red; @a : blue;', 'p { x: blue }'],
  [
    'works a variable out where it is used',
    '@a: @b; @b: red; p { x: @a; @b: blue } q { x: @a }',
    'p { x: blue } q { x: red }',
  ],
  [
    'fills in custom properties, names and selectors',
    '@n: ui; @c: red; .@{n} { --@{n}-a: @c; @{n}-b: ~"@{c}" }',
    '.ui { --ui-a: red } .ui { ui-b: red }',
  ],
  [
    'fills in a query',
    '@q: ~"(min-width: 1px)"; @media @q { p { x: y } }',
    '(min-width: 1px) p { x: y }',
  ],
  [
    'mixes a rule in',
    '.a { x: y } p { .a; .a() !important; }',
    '.a { x: y } p { x: y } p { x: y }',
  ],
  [
    'passes arguments by place, name and default',
    '.m(@a; @b: @a; @c: 3) { x: @a @b @c } p { .m(1; @c: 4, 5) }',
    'p { x: 1 1 4, 5 }',
  ],
  [
    'calls each mixin that takes the arguments',
    '.m(@a) { x: 1 } .m(@a, @b) { x: 2 } .m(@a, @b: 0) { x: 3 } p { .m(0) }',
    'p { x: 1 } p { x: 3 }',
  ],
  [
    'looks where a mixin is written before where it is called',
    '@a: red; .m() { x: @a @b } p { @a: blue; @b: tan; .m() }',
    'p { x: red tan }',
  ],
  [
    'does not trust a variable that a mixin may lend',
    '@a: red; .m() when (f()) { @a: blue } p { .m(); x: @a }',
    'p { x: ? }',
  ],
  [
    'nor one that a namespace or a ruleset may',
    '@a: red; #n { .m() { @a: blue } } p { #n > .m(); x: @a }',
    'p { x: ? }',
  ],
  ['doubts a rule with a guard', 'p when (@a) { x: y }', 'maybe p { x: y }'],
  [
    'does not compute',
    '@a: #111; p { x: 1px solid darken(@a, 1%); y: @a + #111; z: @@a; w: rgba(@a, 0.5) }',
    'p { x: 1px solid ? } p { y: ? } p { z: ? } p { w: ? }',
  ],
  ['ends a variable that is made of itself', '@a: @b; @b: @a; p { x: @a }', 'p { x: ? }'],
  [
    'imports once, and lets a later file win',
    { 'a.less': '@a: red; @import "b"; @import "b.less";', 'b.less': 'p { x: @a } @a: blue;' },
    'p { x: blue }',
  ],
  [
    'takes only names from a reference',
    { 'a.less': '@import (reference) "b"; p { .b }', 'b.less': '.b { x: y }' },
    'p { x: y }',
  ],
  [
    'trusts only what follows a file that it cannot see',
    '@a: red; @import "lib"; @import "x.css"; @b: blue; p { x: @a @b }',
    'p { x: ? blue }',
  ],
  [
    'reads past what its parser stumbles over',
    "// it's\n@r: { a: b }; each(@l, { .a-@{value} { b: c } }); .m({ color: red; }); @r(); @j: `a;{`; p { &:extend(.q); x: y // z\n}",
    'p { x: y }',
  ],
]);

findingTable('findings in Less', 'a.less', [
  [
    'a pair of variables',
    '@a: #fefefe; @b: #ccc; p { color: @b; background: @a }',
    ['contrast @b'],
  ],
  [
    'a pair that is put right later',
    '@a: #fefefe; @b: #ccc; p { color: @b; background: @a } @b: #111;',
    [],
  ],
  [
    'a pair that a call decides',
    '.m(@c) { background: #fff; color: @c } p { .m(#111) } q { .m(#eee) }',
    ['contrast #eee'],
  ],
  ['a broken color, once', '@a: #12345; p { color: @a }', ['invalid-color #12345']],
  [
    'an unknown variable',
    ':root { --ink: #111 } p { color: var(--inc) }',
    ['unknown-variable --inc'],
  ],
  [
    'what only Less takes',
    '@a: 2 * #123; @c: ~"1, 2, 3"; p { color: @a; fill: rgba(@c, 0.5); stroke: fade(#369, 5%); border-color: color("#aaa") }',
    [],
  ],
  [
    'operands of Less',
    ':root { --link: #146c94 } a { color: fade(#146c94, 99%) } b { color: #146c94 - #111 } i { .m(#146c94) }',
    [],
  ],
  [
    'a variable that is in scope',
    'a { color: #146c94 } @link: #146c94;',
    ['raw-color #146c94 → @link'],
  ],
  [
    'a block of a component',
    {
      'a.vue':
        '<style lang="less">\n@a: #ccc; // truehue-disable-line\np { background: #fff; color: @a }\n</style>',
    },
    ['contrast @a'],
  ],
]);

findingTable('findings in CSS Modules', 'a.module.css', [
  [
    'a name is no broken color',
    '@value leaf: #2a7f3b; p { color: leaf; border: 1px solid leaf }',
    [],
  ],
  [
    'a name hides the color of that name',
    '@value white: #111; p { color: white; background: #fff }',
    [],
  ],
  [
    'a pair of values',
    '@value mist #ccc; @value hint: mist; p { color: hint; background: #fff }',
    ['contrast hint'],
  ],
  ['a broken value', '@value leaf: #2a7f3; p { color: leaf }', ['invalid-color #2a7f3']],
  [
    'an imported value',
    {
      'a.module.css':
        '@value c: "./c.css"; @value mist as hint, ink from c; p { color: hint; background: #fff } q { color: ink; background: #fff }',
      'c.css': '@value mist: #ccc; @value ink: #111;',
    },
    ['contrast hint'],
  ],
  [
    'a value from a file that is not there',
    '@value white, leaf from "lib"; p { color: white; background: #fff; fill: leaf }',
    [],
  ],
  [
    'files that import each other',
    { 'a.css': '@value a from "./b.css"; p { color: a }', 'b.css': '@value a from "./a.css";' },
    [],
  ],
]);
