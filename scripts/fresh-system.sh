#!/usr/bin/env bash
# Makes the goals on a new Debian that has only make, and fails if they fail or warn. Needs root.
# Usage: fresh-system.sh FOLDER RELEASE root|sudo GOAL...
set -euo pipefail
cd "$(dirname "$0")/.."
system=$(realpath -m "$1/$2-$3") release=$2 way=$3
shift 3
[[ $release =~ ^[a-z]+$ && $way =~ ^(root|sudo)$ ]] || {
  echo "Name the release as in RELEASE=trixie, and the user as AS=root or AS=sudo." >&2
  exit 2
}

rm -rf --one-file-system "$system"
mkdir -p "$system"
echo "Setting up Debian $release in $system"
packages="make"
[[ $way == root ]] || packages+=,sudo
# The mounts live in namespaces of their own, so none is left behind however this ends.
unshare --mount debootstrap --variant=minbase --include=$packages "$release" "$system" \
  >"$system.log" || { tail "$system.log" >&2 && exit 1; }
# It fetches packages as this machine does.
apt-config dump | { grep -E '^Acquire::(Check-|https?::Proxy)' || true; } \
  >"$system/etc/apt/apt.conf.d/90host"
echo force-unsafe-io >"$system/etc/dpkg/dpkg.cfg.d/throwaway"
echo "127.0.0.1 localhost $(uname -n)" >"$system/etc/hosts"

mkdir "$system/checkout"
git ls-files -z --cached --others --exclude-standard | tar -c --null -T - --ignore-failed-read |
  tar -x -C "$system/checkout"
user=root
if [[ $way == sudo ]]; then
  user=reader
  chroot "$system" useradd --create-home $user
  chroot "$system" chown -R $user /checkout
  echo "$user ALL=(ALL) NOPASSWD: ALL" >"$system/etc/sudoers.d/$user"
fi

# shellcheck disable=SC2016 # The inner shells expand these.
unshare --mount --pid --fork --kill-child sh -ec '
  mount --bind "$1" "$1"
  mount -t proc proc "$1/proc"
  mount --rbind /dev "$1/dev"
  mount --rbind /sys "$1/sys"
  chroot "$@"' - "$system" /usr/bin/env -i /usr/sbin/runuser --login $user -- \
  -c 'cd /checkout && make "$@"' make "$@" 2>&1 | tee "$system.log"

# Those of compilers, CMake and Python. What the installers of packages say is not ours.
if grep -E ':[0-9]+: (warning|[A-Za-z]*Warning):|CMake .*Warning|ld: warning' "$system.log"; then
  echo "Debian $release made $*, but with the warnings above." >&2
  exit 1
fi
echo "Debian $release made $* without a warning."
