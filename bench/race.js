const ROUNDS = 41;
const WARM_UP_MS = 300;
const ROUND_MS = 10;

export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

/** Each figure's median over some rounds, which are objects with the same keys. */
export const medians = (rounds) =>
  Object.fromEntries(Object.keys(rounds[0]).map((name) => [name, median(rounds.map((round) => round[name]))]));

/**
 * Times functions that take a value and return true, in turns, and gives each one's median in microseconds a call.
 * The values are used in rotation, so that no result can be carried from one call to the next.
 */
export function race(contenders, values, { rounds = ROUNDS, warmUpMs = WARM_UP_MS } = {}) {
  const runners = Object.entries(contenders).map(([name, check], index) => {
    // Each has a loop of its own, or the optimizer would tune one loop to whichever came first.
    const loop = new Function(
      'check',
      'values',
      'calls',
      `/* ${index} */ const start = performance.now();
      for (let call = 0; call < calls; call++) if (check(values[call % values.length]) !== true) return -1;
      return performance.now() - start;`,
    );
    const time = (calls) => {
      const elapsed = loop(check, values, calls);
      if (elapsed < 0) throw new Error(`${name} gave the wrong verdict`);
      return elapsed;
    };
    return { name, time, calls: 1, samples: [] };
  });
  for (const runner of runners) {
    for (let spent = 0; spent < warmUpMs; ) {
      const elapsed = runner.time(runner.calls);
      spent += elapsed;
      runner.calls = Math.ceil(runner.calls * Math.min(4, ROUND_MS / elapsed));
    }
  }
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < runners.length; turn++) {
      const { time, calls, samples } = runners[(round + turn) % runners.length];
      // Untimed, so that nobody pays for the caches and the garbage of whoever went before.
      time(Math.ceil(calls / 2));
      samples.push((time(calls) * 1000) / calls);
    }
  }
  return Object.fromEntries(runners.map(({ name, samples }) => [name, median(samples)]));
}
