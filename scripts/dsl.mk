# The long checks of the language; see docs/verification.md.

.PHONY: designs growth

FIRST_DESIGN ?= 100
DESIGNS ?= 10000

designs: test-classes ## Compare random designs in Verilator and Icarus with an interpreter
	FE310_CACHE=build/designs/cache $(TEST_JAVA) fe310.sim.dsl.RandomDesigns build/designs \
		$(FIRST_DESIGN) $(DESIGNS)

growth: test-classes ## Measure how the time from Java to Verilog grows with a design
	$(TEST_JAVA) fe310.sim.dsl.GrowthBenchmark
