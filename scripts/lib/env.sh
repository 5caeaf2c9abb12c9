# shellcheck shell=bash
# Sourced by every script: moves to the checkout and puts the project's tools first on PATH.

cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit

# Outside the checkout, so that a fresh clone reuses the tools.
tools=${FIBERWALK_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/fiberwalk}
export PATH="$tools/bin:$PWD/node_modules/.bin:$PATH"

has() {
    command -v "$1" >/dev/null
}

# Names what it is about to do, and then does it as root.
as_root() {
    echo "As root: $1" >&2
    shift
    if [[ $EUID == 0 ]]; then "$@"; else sudo "$@"; fi
}

# Installs Debian packages, or says which ones to get on other systems.
install_packages() {
    if ! has apt-get; then
        echo "Install these with your system's package manager, then run this again: $*" >&2
        exit 1
    fi
    as_root "updating the list of Debian packages" apt-get update -qq
    as_root "installing $*" env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}
