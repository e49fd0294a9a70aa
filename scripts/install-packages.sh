#!/usr/bin/env bash
# Installs those of the named Debian packages that are missing. Where it cannot, it looks for their
# contents by other means, and names all that it does not find in one message.
# Usage: install-packages.sh NEEDED... [--optional PACKAGE...]
set -euo pipefail
# shellcheck source=scripts/find-packages.sh
source "$(dirname "$0")/find-packages.sh"

packages=()
declare -A optional
for word in "$@"; do
  if [[ $word == --optional ]]; then
    past_needed=1
  else
    packages+=("$word")
    optional[$word]=${past_needed:-}
  fi
done

# Asking sudo for a password is left to those who may use it: it reports everyone else.
may_install() {
  command -v apt-get >/dev/null && command -v dpkg-query >/dev/null || return 1
  as_root=()
  (($(id -u) != 0)) || return 0
  as_root=(sudo)
  command -v sudo >/dev/null &&
    { [[ " $(id -nG) " =~ \ (sudo|admin|wheel)\  ]] || sudo -n true 2>/dev/null; }
}

install() {
  local package offered=()
  echo "Installing $*"
  [[ $* != *:arm64* ]] || "${as_root[@]}" dpkg --add-architecture arm64 || return
  "${as_root[@]}" true || return
  "${as_root[@]}" apt-get update -qq || true # One source that fails need not stop the others.
  for package in "$@"; do
    if [[ -z ${optional[$package]} || -n $(apt-cache show "$package" 2>/dev/null) ]]; then
      offered+=("$package")
    fi
  done
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${offered[@]}"
}

missing=()
for package in "${packages[@]}"; do is_installed "$package" || missing+=("$package"); done
((${#missing[@]} > 0)) || exit 0
if may_install; then install "${missing[@]}" || true; fi

needed="" spared="" names=()
for package in "${missing[@]}"; do
  if is_installed "$package" || is_found "$package"; then continue; fi
  names+=("$package")
  line=$(printf '  %-26s %s' "$package" "$(describe "$package")")$'\n'
  if [[ -n ${optional[$package]} ]]; then spared+=$line; else needed+=$line; fi
done
((${#names[@]} > 0)) || exit 0

cat >&2 <<EOF
${needed:+These are needed, but were not found and could not be installed:
$needed}${spared:+These are missing, and everything but what they serve works without them:
$spared}On Debian, root can install them with
  apt-get install ${names[*]}
To use copies of your own, see "Without root" in docs/building.md.
EOF
[[ -z $needed ]]
