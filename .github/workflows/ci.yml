name: CI

on: [push, pull_request]

jobs:
  checks:
    runs-on: ubuntu-latest
    # The checks need Debian 12's packages, among them its Rust 1.63.
    container: rust:bookworm
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          # Earlier releases are built from the history.
          fetch-depth: 0
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: rustup component add clippy rustfmt
      - run: .ci/run
