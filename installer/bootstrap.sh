#!/usr/bin/env bash
# Sets up TunnelQRA on Debian 12, as root or as a user with sudo.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

usage() {
    cat <<'TEXT'
Usage: installer/bootstrap.sh COMMAND

Each command first installs what is missing and builds.
  run             open the Gibraltar example; with no display, assess it on the command line
  test            run every test
  build           nothing more
  package         make the Debian packages and the tarball, in build/packages
  lint            check the format and lint of all code
  address         run the tests under the address and undefined-behaviour sanitizers
  thread          run the tests under the thread sanitizer
  fuzz [SECONDS]  fuzz each reader for so long (600); an input that breaks one joins the tests
TEXT
}

# Installs a group of installer/packages.txt and the groups above it.
install_missing() {
    local package missing=() as_root=()
    while read -r package; do
        if [[ $(dpkg-query --show --showformat='${db:Status-Status}' "$package" 2>/dev/null) != installed ]]; then
            missing+=("$package")
        fi
    done < <(awk -v last="[$1]" '/^\[/ { if (seen) exit; seen = ($0 == last); next }
                                 !/^#/ { for (i = 1; i <= NF; i++) print $i }' installer/packages.txt)
    ((${#missing[@]} > 0)) || return 0
    if ! command -v apt-get >/dev/null; then
        echo "This script needs apt. Install the equivalents of installer/packages.txt, then use the CMake presets." >&2
        exit 1
    fi
    if ((EUID != 0)); then
        if ! command -v sudo >/dev/null; then
            echo "Run this as root, or have these installed: ${missing[*]}" >&2
            exit 1
        fi
        as_root=(sudo)
    fi
    "${as_root[@]}" apt-get update -qq >&2
    "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2
}

preset=default
[[ ${CI:-} != true ]] || preset=ci

build() {
    cmake --preset "$preset" >&2
    cmake --build --preset "$preset" --parallel "$(nproc)" "$@" >&2
}

build_programs() {
    install_missing build
    build --target tunnelqra tunnelqra-cli
}

example=resources/examples/gibraltar.tqra
case ${1:-} in
build)
    build_programs
    ;;
run)
    build_programs
    if [[ -n ${DISPLAY:-}${WAYLAND_DISPLAY:-} ]]; then
        exec build/bin/tunnelqra "$example"
    fi
    exec build/bin/tunnelqra-cli run "$example"
    ;;
package)
    install_missing package
    build_programs
    cpack --config build/CPackConfig.cmake
    ;;
test)
    install_missing test
    build
    ctest --preset "$preset" --parallel "$(nproc)"
    ;;
lint)
    install_missing lint
    build
    python3 .ci/lint.py
    ;;
address | thread)
    install_missing test
    preset=$1
    [[ $preset != thread ]] || tests/sanitizers/build-tbb.sh build-thread/tbb
    build
    ctest --preset "$preset" --parallel "$(nproc)"
    ;;
fuzz)
    install_missing fuzz
    preset=fuzz
    build
    for reader in project table fds landxml ifc; do
        mkdir -p "build-fuzz/corpus/$reader"
        "build-fuzz/bin/fuzz_$reader" "build-fuzz/corpus/$reader" "tests/fuzz/inputs/$reader" -max_total_time="${2:-600}" \
            -max_len=6000 -timeout=10 -print_funcs=0 -artifact_prefix="tests/fuzz/inputs/$reader/"
    done
    ;;
-h | --help)
    usage
    ;;
*)
    usage >&2
    exit 2
    ;;
esac
