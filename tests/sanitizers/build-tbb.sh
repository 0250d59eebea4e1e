#!/usr/bin/env bash
# Builds Debian's oneTBB for the thread sanitizer, which would otherwise take every hand-over of a task for a race.
# Usage: build-tbb.sh FOLDER. The library is then in FOLDER/lib.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
mkdir -p "$1"
cd "$1"
[[ ! -e lib/libtbb.so ]] || exit 0

"$root/installer/debian-sources.sh" onetbb
cmake -G Ninja -S onetbb-*/ -B build -DCMAKE_BUILD_TYPE=RelWithDebInfo -DCMAKE_INSTALL_PREFIX="$PWD" \
    -DCMAKE_INSTALL_LIBDIR=lib -DTBB_SANITIZE=thread -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF \
    -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
cmake --build build --target install
