/** Writes `config.schema.json` from the rules' own schemas. Run it after changing an option. */
import { writeFileSync } from 'node:fs';
import { format, resolveConfig } from 'prettier';
import { configSchema } from '../src/lint/config.js';

const path = 'config.schema.json';
const { properties, ...rest } = configSchema();
const settings = { $ref: '#/definitions/rules' };
const schema = {
  $schema: 'http://json-schema.org/draft-07/schema#',
  title: 'truehue config',
  ...rest,
  properties,
  definitions: { rules: properties!.rules },
};
const text = JSON.stringify(schema, function (this: unknown, key, value) {
  return key === 'rules' && this !== schema.definitions ? settings : value;
});
writeFileSync(path, await format(text, { ...(await resolveConfig(path)), parser: 'json' }));
