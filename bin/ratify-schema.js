#!/usr/bin/env node
// The workspace links this command before anything is built, so it must be a file that is always there.
import '../dist/json-schema/cli.js';
