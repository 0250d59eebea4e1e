#!/usr/bin/env bash
# Builds the engine's libraries for Windows from Debian's source packages, into build-windows/libraries.
set -euo pipefail
installer=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
libraries=$installer/../build-windows/libraries
[[ ! -e $libraries/complete ]] || exit 0
mkdir -p "$libraries"/{sources,include,share/cmake}
cd "$libraries/sources"

# These are headers alone, and the same for every system.
ln -sfn /usr/include/{boost,CLI,eigen3,nlohmann} ../include
cp -r /usr/share/cmake/{CLI11,nlohmann_json} ../share/cmake
cp -r /usr/share/eigen3 ../share

build() {
    local package=$1
    shift
    cmake -G Ninja -S "$package"-*/ -B "build/$package" --toolchain "$installer/mingw/toolchain.cmake" \
        -DCMAKE_BUILD_TYPE=Release -DCMAKE_INSTALL_PREFIX="$libraries" -DBUILD_SHARED_LIBS=OFF "$@"
    cmake --build "build/$package" --parallel "$(nproc)" --target install
}

"$installer/debian-sources.sh" fmtlib libzip onetbb pugixml
build fmtlib -DFMT_TEST=OFF -DFMT_DOC=OFF
build libzip -DBUILD_{TOOLS,REGRESS,EXAMPLES,DOC}=OFF -DENABLE_{BZIP2,LZMA,ZSTD,GNUTLS,MBEDTLS,OPENSSL,WINDOWS_CRYPTO}=OFF
build onetbb -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
build pugixml
touch "$libraries/complete"
