import { spawn } from 'node:child_process';

// A user's shell has none of the settings that `npm run`, pnpm and Vitest hand to their children.
const INHERITED =
  /^(npm_(package|lifecycle|command|execpath)|npm_config_(local_prefix|verify)|pnpm_|VITEST|NODE_PATH)/i;

const running = new Set();

/** Ends the commands that have not finished, and waits until they have. */
export function stopAll() {
  return Promise.all([...running].map((child) => new Promise((resolve) => child.once('exit', resolve).kill())));
}

function environment(extra) {
  const own = Object.entries(process.env).filter(([name]) => !INHERITED.test(name) && name !== 'FORCE_COLOR');
  return { ...Object.fromEntries(own), CI: 'true', NO_COLOR: '1', ...extra };
}

/** Runs a command to its end, and gives its exit status and all that it printed. */
export function execute([command, ...args], cwd, env = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: environment(env), stdio: ['ignore', 'pipe', 'pipe'], timeout: 900_000 };
    const child = spawn(command, args, options);
    running.add(child.once('exit', () => running.delete(child)));
    let output = '';
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding('utf8').on('data', (text) => {
        output += text;
      });
    }
    child.on('error', reject).on('close', (status) => resolve({ status, output }));
  });
}

/** Like `execute`, but throws with the output unless the command succeeds. */
export async function succeed(command, cwd, env) {
  const { status, output } = await execute(command, cwd, env);
  if (status !== 0) throw new Error(`${command.join(' ')} exited with ${status}\n${output}`);
  return output;
}
