import { color, json, ruleTable } from '../support.js';

ruleTable('duplicate-key', [
  ['JSON', json('{\n"a": { "$value": "#111" },\n"a": { "$value": "#222" } }'), [/also on line 2/]],
  [
    'a key with an escape',
    json('{ "a": { "$value": "#111", "\\u0024value": "#222" } }'),
    ['"\\u0024value"'],
  ],
  ['JSON5', { 'a.json5': "{ a: { $value: '#111' }, 'a': { $value: '#222' } }" }, ["'a'"]],
  ['YAML', { 'a.yaml': 'a: { $value: red }\na: { $value: blue }' }, ['a']],
  [
    'colons and quotes in strings',
    json({ a: color('#111', { $description: '"a": 1, "a": \\' }) }),
    [],
  ],
  ['other JSON', { 'package.json': '{ "value": 1, "value": 2 }' }, []],
]);
