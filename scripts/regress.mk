# The long checks of the chip; see docs/regress.md and docs/conformance.md.

.PHONY: soak csmith

soak: setup-demo ## Run 200 million random instructions on the presets, then 32 random configurations
	./fe310 regress --config g000 --seeds 1..2400
	./fe310 regress --config tiny --seeds 2401..3400
	./fe310 regress --config fast --seeds 3401..4400
	./fe310 regress --config g002 --seeds 4401..6000
	./fe310 regress --config g003 --seeds 6001..6800
	./fe310 regress --random-configs 1..32 --seeds 1..6

csmith: setup-test ## Compare more Csmith programs with QEMU, at five optimisation levels
	$(MVN) -pl verilator-tb/harness -am test -Dtest=CsmithTest \
		-Dsurefire.failIfNoSpecifiedTests=false -Dfe310.excludedTags=none
