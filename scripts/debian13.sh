#!/usr/bin/env bash
# Run a command on this checkout in Debian 13, which has QGIS 3.40. Usage: debian13.sh make test
# The first call builds that system with debootstrap, in the folder GEOTLS_DEBIAN13; delete it to start anew.
set -euo pipefail
checkout=$(cd "$(dirname "$0")/.." && pwd -P)
system=${GEOTLS_DEBIAN13:-/var/cache/geotls-debian13}

if ((EUID != 0)); then
  exec sudo --preserve-env bash "$0" "$@"
fi
# In a mount namespace of its own, the mounts below end with the command.
if [[ -z ${GEOTLS_UNSHARED:-} ]]; then
  GEOTLS_UNSHARED=1 exec unshare --mount bash "$0" "$@"
fi

if [[ ! -e $system/.complete ]]; then
  echo "Building Debian 13 in $system"
  if ! command -v debootstrap >/dev/null; then
    apt-get update -qq
    DEBIAN_FRONTEND=noninteractive apt-get install -y -qq debootstrap debian-archive-keyring >/dev/null
  fi
  debootstrap --variant=minbase --include=make,ca-certificates trixie "$system" >/dev/null
  # No package may start its server in there.
  printf '#!/bin/sh\nexit 101\n' | install -m 755 /dev/stdin "$system/usr/sbin/policy-rc.d"
  touch "$system/.complete"
fi

share() {
  mkdir -p "$system$1"
  mount --rbind "$1" "$system$1"
}
mount --bind "$system" "$system"  # a root that is a mount point lets the tests mount a small disk
mount -t proc proc "$system/proc"
share /dev
share /tmp
share "$checkout"
cp -L /etc/resolv.conf /etc/hosts "$system/etc/"

settings=(HOME=/root LANG=C.UTF-8 PATH=/usr/sbin:/usr/bin:/sbin:/bin VENV=/opt/geotls-venv)
if [[ -n ${GEOTLS_PUBLIC_DATA:-} ]]; then
  GEOTLS_PUBLIC_DATA=$(realpath "$GEOTLS_PUBLIC_DATA")  # a link would lead nowhere in the other system
  share "$GEOTLS_PUBLIC_DATA"
fi
# pip must trust whatever this machine's pip trusts.
if [[ -f ${PIP_CERT:-} ]]; then
  cp -L "$PIP_CERT" "$system/etc/pip-certificates.pem"
  settings+=(PIP_CERT=/etc/pip-certificates.pem)
fi
for name in ${!GEOTLS_@} ${!OPENBLAS_@} CI PIP_INDEX_URL http_proxy https_proxy no_proxy; do
  [[ -z ${!name:-} ]] || settings+=("$name=${!name}")
done
exec chroot "$system" env --ignore-environment --chdir="$checkout" "${settings[@]}" "$@"
