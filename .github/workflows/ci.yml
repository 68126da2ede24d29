name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      # The test of a git install clones this checkout, which needs its whole history.
      - uses: actions/checkout@v5
        with:
          fetch-depth: 0
      - uses: actions/setup-node@v5
        with:
          node-version: 20
          package-manager-cache: false
      # Node 20 comes with npm 10, which cannot install Vite 8.
      - run: npm install --global npm@11
      - run: bash .ci/run
