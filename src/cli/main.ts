#!/usr/bin/env node
import { command } from './command.js';
import { processHost } from './host.js';

const status = await command(process.argv.slice(2), processHost());
process.exitCode ??= status;
