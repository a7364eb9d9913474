/** Writes the Custom Elements Manifest, from which editors and Storybook learn about the element. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { create, ts } from '@custom-elements-manifest/analyzer';
import { notations } from '../src/color/notations.js';

const output = process.argv[2] ?? 'dist/custom-elements.json';
const source = readFileSync(new URL('../src/element/color-input.ts', import.meta.url), 'utf8');
const file = ts.createSourceFile(
  'dist/element.js',
  source,
  ts.ScriptTarget.ES2022,
  true,
  ts.ScriptKind.TS,
);
const { schemaVersion, modules } = create({ modules: [file] });
const element = modules[0].declarations.find(({ name }) => name === 'ColorInput');

/** What Lit and the browser call is no part of the interface. */
const isPublic = (member) =>
  !member.static && (member.privacy ?? 'public') === 'public' && !member.name.startsWith('#');
element.members = element.members.filter(isPublic);

// The analyzer knows Lit's decorators but not `@reflect`, and an editor can't look a type's name up.
const formats = [...notations, 'auto', 'token'].map((name) => `'${name}'`).join(' | ');
const reflected = [...source.matchAll(/@reflect\('([\w-]+)'.*?\) (\w+)/g)].map(
  ([, name, fieldName]) => {
    const field = element.members.find((member) => member.name === fieldName);
    if (name === 'format') field.type = { text: formats };
    Object.assign(field, { attribute: name, reflects: true });
    return { name: name, fieldName, type: field.type, description: field.description };
  },
);
element.attributes = [...reflected, ...element.attributes.filter(({ description }) => description)];

const declaration = { name: element.name, module: file.fileName };
const exported = { kind: 'js', name: element.name, declaration };
const manifest = {
  schemaVersion,
  modules: [
    {
      kind: 'javascript-module',
      path: file.fileName,
      declarations: [element],
      exports: [exported],
    },
    {
      kind: 'javascript-module',
      path: 'dist/index.js',
      exports: [
        exported,
        { kind: 'custom-element-definition', name: element.tagName, declaration },
      ],
    },
  ],
};

mkdirSync(dirname(output), { recursive: true });
writeFileSync(output, `${JSON.stringify(manifest, null, 2)}\n`);
