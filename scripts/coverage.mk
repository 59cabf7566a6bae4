# What the tests reach; see docs/coverage.md.

# The random programs to run with line counters, and with the far slower toggle counters.
LINE_SEEDS ?= 3..10
TOGGLE_SEEDS ?= 1..2

# Tests that simulate the default chip or its blocks.
COVERAGE_TESTS ?= $(addprefix fe310.rtl., aon clint core gpio otp plic prci pwm spi uart) \
	$(addprefix fe310.sim., cosim chip.ChipBusTest DeviceFirmwareTest \
	core.DirectedTest core.CycleTimingTest \
	coverage.ChipSweepTest coverage.InstructionPairsTest coverage.TrapStatesTest \
	internal.jtag.DebugUnitTest internal.jtag.DebugModeTest \
	internal.jtag.GdbTest\#loadsIntoTheDtimAndStopsAtSoftwareBreakpoints \
	internal.jtag.GdbTest\#hardwareBreakpointsAndWatchpointsWorkInFlash \
	internal.jtag.OpenOcdTest\#everyRegisterKeepsWhatIsWrittenToIt)

.PHONY: coverage

coverage: test-classes ## Measure line, toggle and functional coverage
	$(TEST_JAVA) fe310.sim.coverage.CoverageRun build/coverage $(LINE_SEEDS) $(TOGGLE_SEEDS) \
		$(COVERAGE_TESTS)
