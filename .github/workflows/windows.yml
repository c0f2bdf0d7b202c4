# This workflow has never been run. See "Windows" in docs/building.md.
name: Windows
on: [push, pull_request, workflow_dispatch]

jobs:
  installer:
    runs-on: windows-2022
    env:
      VCPKG_ROOT: C:/vcpkg
      VCPKG_BINARY_SOURCES: clear;files,${{ github.workspace }}/vcpkg-cache,readwrite
    steps:
      - uses: actions/checkout@v4
      - uses: actions/cache@v4
        with:
          path: vcpkg-cache
          key: vcpkg-${{ hashFiles('vcpkg.json') }}
      - name: Build and package
        shell: cmd
        run: |
          call "%ProgramFiles%\Microsoft Visual Studio\2022\Enterprise\VC\Auxiliary\Build\vcvars64.bat"
          set VCPKG_ROOT=C:/vcpkg
          cmake --preset windows && cmake --build --preset windows && cpack --config build/CPackConfig.cmake -B build/package
      - name: Download the demo to the simulator
        shell: pwsh
        run: |
          $simulator = Start-Process build/bin/pbsim.exe -ArgumentList '--port', '15020' -PassThru
          Start-Sleep 3
          build/bin/pbctl.exe download examples/demo.pbproj --host 127.0.0.1 --port 15020 --yes
          Stop-Process $simulator
      - uses: actions/upload-artifact@v4
        with:
          name: installer
          path: build/package/pbstudio-*.*
