# Splits the sampled cases of `minsum verify` over a matrix, and merges the shards. See docs/reference/runs.md.
name: verify

on:
  push:
    branches: [main]
  pull_request:
  schedule:
    - cron: '17 3 * * 1'
  workflow_dispatch:
    inputs:
      runs:
        description: Sampled cases for each property
        default: '5000'
      seed:
        description: Seed
        default: '1'

permissions:
  contents: read

env:
  # The weekly campaign is long and has a new seed each time. A push is short and repeatable.
  RUNS: ${{ inputs.runs || (github.event_name == 'schedule' && '5000') || '200' }}
  SEED: ${{ inputs.seed || (github.event_name == 'schedule' && github.run_number) || '1' }}

jobs:
  shard:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    strategy:
      fail-fast: false
      matrix:
        index: [1, 2, 3, 4]
    env:
      INDEX: ${{ matrix.index }}
      COUNT: ${{ strategy.job-total }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts && npm run build
      - run: node dist/cli/main.js verify --runs "$RUNS" --seed "$SEED" --shard "$INDEX/$COUNT" --json > "shard-$INDEX.json"
      # A shard that found a failure is merged too.
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: shard-${{ matrix.index }}
          path: shard-${{ matrix.index }}.json
          overwrite: true

  merge:
    needs: shard
    if: ${{ !cancelled() }}
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts && npm run build
      - uses: actions/download-artifact@v8
        with:
          pattern: shard-*
          merge-multiple: true
      - run: node dist/cli/main.js merge shard-*.json --out minsum-report --junit minsum-report/junit.xml
      - if: ${{ !cancelled() }}
        uses: actions/upload-artifact@v7
        with:
          name: verification
          path: |
            minsum-report
            minsum-failures
          overwrite: true
