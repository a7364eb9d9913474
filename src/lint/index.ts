export { lint, loadTokens } from './api.js';
export { defineConfig } from './config.js';
export type {
  Config,
  Finding,
  Fix,
  Level,
  Result,
  RuleName,
  Severity,
  Source,
  Summary,
} from './types.js';
