# The examples, built as an outsider would: against the installed libraries.

.PHONY: example example-libraries example-crossing example-dma

example: example-libraries example-crossing example-dma ## Install the libraries, then build and test the examples
	$(MVN) --file examples/tachometer/pom.xml verify

example-libraries: setup-test
	$(MVN) -q -DskipTests install

example-crossing: example-libraries venv
	PATH="$(CURDIR)/.venv/bin:$$PATH" $(MVN) --file examples/crossing/pom.xml verify
	./fe310 generate --design com.example.crossing.Crossing --classpath examples/crossing/target/classes \
		--board ulx3s-85f --pin button=fire2 --pin red=led0 --pin amber=led1 --pin green=led2 \
		--pin walk=led7 -o examples/crossing/target/ulx3s

example-dma: example-libraries
	$(MVN) --file examples/dma/pom.xml verify
	./fe310 generate --config com.example.dma.DmaChip --classpath examples/dma/target/classes \
		--board ulx3s-85f --pin dma_busy=led3 -o examples/dma/target/ulx3s
