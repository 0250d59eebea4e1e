#!/usr/bin/env bash
# Unpacks Debian's source packages into the present folder. Usage: debian-sources.sh PACKAGE...
set -euo pipefail
mkdir -p lists/partial

# Lists of sources of its own leave the system's as they are.
# shellcheck disable=SC2016 # the variables are apt's
apt-get indextargets --format 'deb-src $(REPO_URI) $(RELEASE) main' 'Origin: Debian' 'Label: Debian' | sort -u >sources.list
apt=(apt-get -qq -o "Dir::Etc::SourceList=$PWD/sources.list" -o Dir::Etc::SourceParts=- -o "Dir::State::Lists=$PWD/lists"
    -o Dir::Cache::pkgcache= -o Dir::Cache::srcpkgcache=)
"${apt[@]}" update
"${apt[@]}" source "$@"
