#!/usr/bin/env node
import { command } from './command.js';
import { processHost } from './host.js';

process.exitCode = await command(process.argv.slice(2), processHost());
