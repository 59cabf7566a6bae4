#!/bin/sh
# Installs what a make target needs and lacks, or says what to install.
# Usage: setup.sh TARGET
set -eu

is_present() {
  package=$1 evidence=$2
  case $evidence in
    /*) [ -e "$evidence" ] && return 0 ;;
    ?*) command -v "$evidence" >/dev/null && return 0 ;;
  esac
  [ "$(dpkg-query -W -f '${db:Status-Status}' "$package" 2>/dev/null)" = installed ]
}

missing=
while read -r needed_by package evidence; do
  case $needed_by in
    demo | "$1") is_present "$package" "$evidence" || missing="$missing $package" ;;
  esac
done <"$(dirname "$0")/packages.txt"
[ -n "$missing" ] || exit 0

if ! command -v apt-get >/dev/null; then
  echo "Install the equivalents of these Debian packages, then try again:$missing" >&2
  exit 2
elif [ "$(id -u)" = 0 ]; then
  as_root=
elif sudo -n true 2>/dev/null; then
  as_root="sudo -n"
else
  echo "Packages are missing. Install them, then try again:" >&2
  echo "  sudo apt-get install --no-install-recommends$missing" >&2
  exit 2
fi

echo "Installing:$missing"
$as_root apt-get update -qq
# shellcheck disable=SC2086 # $missing is a list of words.
$as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
