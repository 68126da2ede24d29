#!/usr/bin/env node
import { coverage } from './coverage/command';
import { drift } from './drift/command';
import { statusOf } from './run/command-error';
import { readCall } from './run/read-call';

process.exitCode = await statusOf(() => {
  const request = readCall(process.argv.slice(2), [coverage, drift]);
  if (typeof request !== 'string') return request.command.run(request);
  console.log(request);
  return 0;
});
