#!/usr/bin/env bash
# SPDX-License-Identifier: GPL-3.0-or-later
# Usage: libraries.sh CACHE
# Builds Qt and the other libraries for Windows from Debian's source packages into CACHE/prefix. What is finished is
# not built again, and what was interrupted goes on where it stopped.
set -euo pipefail

toolchain=$(realpath "$(dirname "$0")/toolchain.cmake")
mkdir -p "$1"/{apt/sources,apt/lists/partial,done,licences,source,build}
cache=$(realpath "$1")
prefix=$cache/prefix
export PBSTUDIO_WINDOWS_PREFIX=$prefix
host=x86_64-w64-mingw32

exec 9>"$cache/lock"
flock 9

# apt with the system's own entries as source entries, so that no mirror is named here and nothing in /etc changes.
source_apt() {
    apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$cache/apt/sources" \
        -o "Dir::State::Lists=$cache/apt/lists" -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache= \
        -o "APT::Sandbox::User=$(id -un)" "$@"
}

list_sources() {
    [[ ! -v sources_listed ]] || return 0
    local file copy
    for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
        copy=$cache/apt/sources/$(basename "$file")
        # Other vendors' repositories have none of these packages, and often no sources at all.
        if grep -qs -E '^(deb .* bookworm|Suites:.* bookworm)' "$file"; then
            sed -E -e '/^deb-src /d' -e 's/^deb /deb-src /' -e 's/^Types:.*/Types: deb-src/' "$file" >"$copy"
        fi
    done
    source_apt update
    sources_listed=yes
}

unpack() { # PACKAGE: its source, with Debian's patches, is then in $cache/source/PACKAGE
    [[ ! -d $cache/source/$1 ]] || return 0
    list_sources
    mkdir -p "$cache/download/$1"
    (cd "$cache/download/$1" && source_apt source --download-only "$1")
    rm -rf "$cache/source/$1.partial"
    dpkg-source -q --no-check --no-copy -x "$cache/download/$1"/*.dsc "$cache/source/$1.partial" >/dev/null
    mv "$cache/source/$1.partial" "$cache/source/$1"
}

with_cmake() { # [CMAKE OPTION]...
    if [[ ! -f $build/configured ]]; then
        cmake -S "$source" -B "$build" -G Ninja --toolchain "$toolchain" --log-level=WARNING \
            -DCMAKE_BUILD_TYPE=MinSizeRel -DCMAKE_INSTALL_PREFIX="$prefix" "$@"
        touch "$build/configured"
    fi
    cmake --build "$build" --parallel "$(nproc)"
    cmake --install "$build" >/dev/null
}

build_qt6_base() {
    # Debian strips the tablet headers. The rest of what is off is not used.
    local feature off=()
    for feature in sql dbus tabletevent vulkan xml pkg_config concurrent direct2d directwrite tuiotouch; do
        off+=("-DFEATURE_$feature=OFF")
    done
    with_cmake -DQT_QMAKE_TARGET_MKSPEC=win32-g++ -DQT_QMAKE_DEVICE_OPTIONS=CROSS_COMPILE=$host- -DINPUT_opengl=no \
        -DQT_BUILD_EXAMPLES=OFF -DQT_BUILD_TESTS=OFF "${off[@]}"
}

build_libmodbus() {
    (cd "$source" && autoreconf -i)
    (cd "$build" && "$source/configure" --quiet --host=$host CC=$host-gcc-posix --prefix="$prefix" --disable-tests \
        --without-documentation && make --quiet install)
}

build_pugixml() {
    with_cmake -DBUILD_SHARED_LIBS=OFF
}

build_xz_utils() {
    # libarchive needs its liblzma for 7z.
    with_cmake -DBUILD_SHARED_LIBS=OFF -DBUILD_TESTING=OFF
}

build_libarchive() {
    local option off=()
    for option in TAR CPIO CAT TEST BZip2 LZ4 ZSTD LIBB2 OPENSSL LIBXML2 EXPAT PCREPOSIX ICONV CNG ACL XATTR WERROR; do
        off+=("-DENABLE_$option=OFF")
    done
    # It runs a program to ask whether zlib uses the WINAPI calling convention. MinGW's does not.
    with_cmake "${off[@]}" -DCMAKE_CROSSCOMPILING_EMULATOR=false
}

build_sqlite3() {
    # The host's tools join the sources into one file, which is then compiled for Windows.
    (cd "$build" && "$source/configure" --quiet --disable-tcl && make --quiet sqlite3.c &&
        $host-gcc-posix -Os -w -DSQLITE_OMIT_LOAD_EXTENSION -c sqlite3.c && $host-ar rcs libsqlite3.a sqlite3.o &&
        cp libsqlite3.a "$prefix/lib" && cp sqlite3.h "$prefix/include")
}

build_googletest() {
    with_cmake -DBUILD_GMOCK=OFF
}

build_qcustomplot() {
    cat >"$source/CMakeLists.txt" <<'CMAKE'
cmake_minimum_required(VERSION 3.25)
project(QCustomPlot CXX)
find_package(Qt6 REQUIRED COMPONENTS Widgets PrintSupport)
set(CMAKE_AUTOMOC ON)
add_library(qcustomplot SHARED qcustomplot.cpp qcustomplot.h)
target_compile_definitions(qcustomplot PRIVATE QCUSTOMPLOT_COMPILE_LIBRARY)
target_include_directories(qcustomplot PRIVATE .)
target_compile_options(qcustomplot PRIVATE -w -Wa,-mbig-obj)
target_link_libraries(qcustomplot PRIVATE Qt6::Widgets Qt6::PrintSupport)
install(TARGETS qcustomplot)
install(FILES qcustomplot.h TYPE INCLUDE)
CMAKE
    with_cmake
}

for package in pugixml libmodbus xz-utils libarchive sqlite3 googletest qt6-base qcustomplot; do
    [[ ! -f $cache/done/$package ]] || continue
    echo "Building $package for Windows"
    unpack $package
    source=$cache/source/$package
    build=$cache/build/$package
    mkdir -p "$build"
    (cd "$build" && "build_${package//-/_}")
    cp "$source/debian/copyright" "$cache/licences/$package.txt"
    dpkg-parsechangelog -l "$source/debian/changelog" -S Version >"$cache/done/$package"
    rm -rf "$build"
done
