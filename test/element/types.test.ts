import assert from 'node:assert/strict';
import { test } from 'node:test';
import ts from 'typescript';

test('the tag and its events are typed for the DOM and for JSX', () => {
  const { compilerOptions } = ts.readConfigFile('tsconfig.json', ts.sys.readFile).config;
  const { options } = ts.convertCompilerOptionsFromJson(
    { ...compilerOptions, jsx: 'react-jsx', types: [] },
    '.',
  );
  const program = ts.createProgram(['test/element/usage.tsx'], options);
  const errors = program
    .getSemanticDiagnostics(program.getSourceFile('test/element/usage.tsx'))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  assert.deepEqual(errors, []);
});
