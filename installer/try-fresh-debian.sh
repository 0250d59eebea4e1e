#!/usr/bin/env bash
# Proves the lists of packages in fresh Debian 12 roots, as root and after `bootstrap.sh package`.
#
#   try-fresh-debian.sh FOLDER [package|source]
#
# package: installs the Debian package, and uses it with no checkout in reach.
# source: clones the last commit, and runs the README's first command.
# The roots stay in FOLDER. They use this machine's Debian mirror, and a copy of its compiler cache.
set -euo pipefail
checkout=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
folder=${1:?Usage: try-fresh-debian.sh FOLDER [package|source]}

new_root() {
    root=$folder/$1
    if [[ -e $root ]]; then
        echo "$root is not fresh; remove it, or name another folder." >&2
        exit 2
    fi
    mkdir -p "$root"
    # shellcheck disable=SC2016 # the variable is apt's
    debootstrap --variant=minbase --include=ca-certificates bookworm "$root" \
        "$(apt-get indextargets --format '$(REPO_URI)' 'Codename: bookworm' 'Label: Debian' | head -1)"
}

# In a mount namespace of its own, so that nothing stays mounted.
inside() {
    unshare --mount --fork --root "$root" --mount-proc env -i HOME=/root PATH=/usr/sbin:/usr/bin LANG=C.UTF-8 \
        DEBIAN_FRONTEND=noninteractive CI="${CI:-}" bash -euxo pipefail
}

if [[ ${2:-package} == package ]]; then
    new_root package
    cp "$checkout"/build/packages/tunnelqra_*.deb "$root/tmp"
    inside <<'SCRIPT'
apt-get update -qq
apt-get install -y -qq --no-install-recommends /tmp/tunnelqra_*.deb </dev/null
tunnelqra-cli report /usr/share/tunnelqra/examples/italian-contraflow.tqra --output /tmp/report --language it
apt-get install -y -qq --no-install-recommends xauth xvfb </dev/null
# The window is still open when the time is up.
xvfb-run timeout 10 tunnelqra /usr/share/tunnelqra/examples/gibraltar.tqra || test $? = 124
SCRIPT
fi

if [[ ${2:-source} == source ]]; then
    new_root source
    git clone --quiet "file://$checkout" "$root/root/TunnelQRA"
    mkdir -p "$root/root/.cache"
    cp -r "$(ccache --get-config cache_dir)" "$root/root/.cache/ccache"
    inside <<<'/root/TunnelQRA/installer/bootstrap.sh run </dev/null'
fi
