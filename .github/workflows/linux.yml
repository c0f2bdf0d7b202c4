# This workflow has never been run on GitHub. The tasks that it calls have, on Debian 12 and 13.
name: Linux
on: [push, pull_request, workflow_dispatch]

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        debian: [12, 13]
    runs-on: ubuntu-latest
    container: debian:${{ matrix.debian }}
    env:
      PBSTUDIO_WERROR: "ON"
    steps:
      - uses: actions/checkout@v4
      - run: ./dev run
      - run: ./dev test
      - run: ./dev package
      - name: Install the package
        run: apt-get install -y --no-install-recommends ./build/package/*.deb && pbctl --version
      - uses: actions/upload-artifact@v4
        with:
          name: debian-${{ matrix.debian }}-package
          path: build/package/*.deb

  lint:
    runs-on: ubuntu-latest
    container: debian:12 # The format and the checks are those of its clang-format and clang-tidy.
    steps:
      - name: Install git, so that the checkout is a repository
        run: |
          apt-get update -qq
          apt-get install -y -qq --no-install-recommends git ca-certificates
          git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - uses: actions/checkout@v4
      - run: ./dev lint
