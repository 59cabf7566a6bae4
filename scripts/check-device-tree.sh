#!/bin/sh
# Validates the device trees of a few configurations against Linux's bindings.
# Usage: check-device-tree.sh FOLDER_OF_DT_VALIDATE FOLDER_OF_BINDINGS
set -eu

tools=$1
bindings=$2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# Debian compresses each file.
cp -RL "$bindings" "$work/bindings"
find "$work/bindings" -name '*.yaml.gz' -exec gunzip {} +
"$tools/dt-mk-schema" --json --outfile "$work/schema.json" "$work/bindings" 2>"$work/log" ||
  { cat "$work/log"; exit 2; }

# Linux has no binding for the chip as a whole, nor for these blocks.
unbound='failed to match any schema with compatible: ..sifive,(fe310-g000|aon0|otp0)'

findings() {
  dtc -q -O dtb -o "$work/tree.dtb" "$1"
  "$tools/dt-validate" --schema "$work/schema.json" "$work/tree.dtb" >"$work/log" 2>&1 ||
    echo "dt-validate failed"
  grep -vE "$unbound" "$work/log" || true
}

check() {
  ./fe310 generate -o "$work/chip" "$@" 2>"$work/log" || { cat "$work/log"; exit 2; }
  found=$(findings "$work/chip/sw/fe310.dts")
  [ -z "$found" ] || { echo "$found"; exit 1; }
  echo "valid: $*"
}

check --config tiny
check --set peripherals.qspi1.fifo_depth=4 --set peripherals.qspi2.fifo_depth=64 \
  --set peripherals.uart1.interrupt=0 --set core.c=false
check --config g000

# dt-validate is also silent when it has found no binding to apply.
sed 's/ngpios = <32>/ngpios = <33>/' "$work/chip/sw/fe310.dts" >"$work/wrong.dts"
findings "$work/wrong.dts" | grep -q ngpios || { echo "a planted mistake went unnoticed"; exit 1; }
