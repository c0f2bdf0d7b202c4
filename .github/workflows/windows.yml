# This workflow has never been run on GitHub. The script that it calls has, on Debian 12.
name: Windows
on: [push, pull_request, workflow_dispatch]

jobs:
  packages:
    runs-on: ubuntu-latest
    container: debian:12
    env:
      PBSTUDIO_WINDOWS_CACHE: /opt/pbstudio-windows
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: |
            /opt/pbstudio-windows/prefix
            /opt/pbstudio-windows/done
            /opt/pbstudio-windows/licences
          key: windows-${{ hashFiles('packaging/windows/libraries.sh', 'packaging/windows/toolchain.cmake') }}
      - run: ./dev windows test
      - uses: actions/upload-artifact@v4
        with:
          name: windows-packages
          path: build-windows/package/*
