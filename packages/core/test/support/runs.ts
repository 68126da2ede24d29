/** Parameters for `fc.assert`. To search further than the usual run does, set PROPERTY_SEED and PROPERTY_SCALE. */
export const runs = (count: number) => ({
  seed: Number(process.env.PROPERTY_SEED ?? 20_240_229),
  numRuns: count * Number(process.env.PROPERTY_SCALE ?? 1),
});
