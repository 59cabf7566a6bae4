.PHONY: formal

formal: setup-test venv ## Prove the library, FIFOs, clock crossings, bus adapters, PLIC choice, divider and expander
	$(MVN) -pl rtl-blocks -am test -Dgroups=formal -Dfe310.excludedTags=none
