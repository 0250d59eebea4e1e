#!/usr/bin/env bash
# Builds Debian's oneTBB for the thread sanitizer, which would otherwise take every hand-over of a task for a race.
# Usage: build-tbb.sh FOLDER. The library is then in FOLDER/lib.
set -euo pipefail
mkdir -p "$1/lists/partial"
cd "$1"
[[ ! -e lib/libtbb.so ]] || exit 0

# Lists of sources of its own leave the system's as they are.
# shellcheck disable=SC2016 # the variables are apt's
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Label: Debian' | sort -u >sources.list
apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$PWD/lists"
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=)
"${apt[@]}" update
"${apt[@]}" source onetbb
cmake -G Ninja -S onetbb-*/ -B build -DCMAKE_BUILD_TYPE=RelWithDebInfo -DCMAKE_INSTALL_PREFIX="$PWD" \
    -DCMAKE_INSTALL_LIBDIR=lib -DTBB_SANITIZE=thread -DTBB_TEST=OFF -DTBB_STRICT=OFF -DTBBMALLOC_BUILD=OFF \
    -DTBB_DISABLE_HWLOC_AUTOMATIC_SEARCH=ON
cmake --build build --target install
