#!/bin/sh
# Records what a release promises, for ReleasedApiTest and ReleasedFilesTest to hold later ones to.
#
# Usage: scripts/record-release.sh VERSION [FOLDER OF ITS JARS]
# First put a board.toml and a button.pins that use all that is new in cli/src/test/releases/VERSION.
set -eu
version=${1:?give the version of the release}
lib=$(readlink -f "${2:-$(dirname "$0")/../build/lib}")
cd "$(dirname "$0")/.."
release=cli/src/test/releases/$version
tools=cli/src/test/java/fe310/cli/released

for input in board.toml button.pins; do
  [ -f "$release/$input" ] || {
    echo "$release/$input is missing; start from that of the last release." >&2
    exit 2
  }
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

released() {
  java --enable-native-access=ALL-UNNAMED -cp "$lib/*" "$@"
}

released "$tools/ApiList.java" "$lib"/*.jar >"$work/api.txt"
released "$tools/SampleNetlists.java" "$work"
released fe310.cli.Main generate --board "$release/board.toml" -o "$work/chip" \
  --set dtim.size=64KiB --set core.lrsc=true --set peripherals.pwm2.enabled=false \
  --set peripherals.uart2.type=uart --set peripherals.uart2.address=0x10033000 \
  --set peripherals.uart2.interrupt=52

cp "$work/api.txt" "$release/api.txt"
cp "$work/design/netlist.json" "$release/design.json"
cp "$work/tables/netlist.json" "$release/tables.json"
cp "$work/chip/sw/fe310.toml" "$release/chip.toml"
grep -E '^(FREQUENCY|LOCATE|IOBUF) ' "$work/chip/board/fe310.lpf" >"$release/board.lpf"
