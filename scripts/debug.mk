.PHONY: debug-g002

debug-g002: setup-test ## Repeat every OpenOCD and GDB session on the G002's debug module
	$(MVN) -pl verilator-tb/harness -am test -Dgroups=debug-013 -Dfe310.excludedTags=none
