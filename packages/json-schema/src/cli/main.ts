#!/usr/bin/env node
import { version } from '../../package.json';
import { coverage } from './coverage/command';
import { drift } from './drift/command';
import { statusOf } from './run/command-error';
import { readCall } from './run/read-call';

const COMMANDS = [coverage, drift];

process.exitCode = await statusOf(() => {
  const request = readCall(process.argv.slice(2), COMMANDS);
  if (request.wants === 'run') return request.command.run(request.call);
  const asked = request.command ? [request.command] : COMMANDS;
  console.log(request.wants === 'version' ? version : asked.map(({ help }) => help).join('\n\n\n'));
  return 0;
});
