import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { setupFiles: process.env.WITHOUT_RATIFY ? [] : ['ratify.setup.ts'], reporters: ['dot'] },
});
