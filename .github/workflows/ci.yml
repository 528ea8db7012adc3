name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  check:
    runs-on: ubuntu-24.04
    timeout-minutes: 45
    # Debian, because Ubuntu ships Chromium only as a snap.
    container:
      image: node:${{ matrix.node }}-bookworm
      # The runner's own conda installs MongoDB and MySQL, of which Debian has no packages.
      volumes:
        - /usr/share/miniconda:/usr/share/miniconda
    strategy:
      fail-fast: false
      matrix:
        node: ["20.19", "22", "24"]
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Install MongoDB
        run: |
          /usr/share/miniconda/bin/conda create -q -y -p /opt/mongodb -c conda-forge --override-channels mongodb=8
          ln -s /opt/mongodb/bin/mongod /usr/local/bin/mongod
      - name: Install MySQL
        run: /usr/share/miniconda/bin/conda create -q -y -p "$GITHUB_WORKSPACE/.cache/mysql" -c conda-forge --override-channels mysql-server
      - run: bash .ci/run
