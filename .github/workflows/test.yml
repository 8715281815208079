# Runs the README's commands in a fresh clone on each system, and all other checks on Linux.
name: test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  readme:
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        node: ['24']
        # The oldest versions that package.json allows.
        include:
          - { os: ubuntu-latest, node: '20.19.0' }
          - { os: ubuntu-latest, node: '22.12.0' }
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
          cache: npm
      - run: npm start
      # These also run every example in the README and the docs.
      - run: npm test
      - run: npm run test:long
      - run: npm pack && npm install -g ./minsum-*.tgz && minsum verify conjecture-13.3
        shell: bash

  everything:
    runs-on: ubuntu-latest
    # The formal proofs are written for the Coq of Debian 12.
    container: node:24-bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: .ci/run
