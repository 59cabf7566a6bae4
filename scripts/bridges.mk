# The bridges against bus models that others wrote.

.PHONY: bridges

bridges: setup-test build/cocotb/installed ## Test the Wishbone, APB and AXI4-Lite bridges against cocotb's bus models
	$(MVN) -pl rtl-blocks -am test -Dgroups=cocotb -Dfe310.excludedTags=none

build/cocotb/installed: scripts/cocotb-requirements.txt
	@scripts/setup.sh bridges
	python3 -m venv build/cocotb
	build/cocotb/bin/pip install --quiet --disable-pip-version-check --requirement $<
	touch $@
