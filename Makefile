MVN := mvn -B --no-transfer-progress -Dfe310.quick
VERSION := $(shell sed -n 's|^  <version>\(.*\)</version>|\1|p' pom.xml)
NATIVE_SOURCES = $(shell find verilator-tb examples -name target -prune -o -type f \
	\( -name '*.c' -o -name '*.cpp' -o -name '*.h' \) -print)
# Runs a main class from the tests of the harness or the bench; the target must depend on test-classes.
HARNESS := verilator-tb/harness/target
TEST_CLASSES := $(HARNESS)/test-classes:verilator-tb/bench/target/test-classes
TEST_JAVA = java -XX:+UseSerialGC --enable-native-access=ALL-UNNAMED -Djqwik.database= \
	-cp "$(TEST_CLASSES):$(HARNESS)/classes:$$(cat $(HARNESS)/test.classpath)"

.DEFAULT_GOAL := help
.NOTPARALLEL:
.PHONY: help demo test lint format generated dist clean setup-demo setup-test test-classes

help: ## List these targets
	@grep -hE '^[a-z-]+:.*## ' $(MAKEFILE_LIST) | sed 's/:.*## /|/' | sort | \
		awk -F'|' '{ printf "  make %-12s %s\n", $$1, $$2 }'

demo: setup-demo ## Generate the chip, then run a C program on it in lockstep
	./fe310 generate -o build/demo/chip
	$(MAKE) --no-print-directory -C verilator-tb/firmware/demo
	./fe310 run build/demo/demo.elf --stats build/demo/stats.json </dev/null
	@sed -n 's/.*"checked": \(.*\),/The RTL and the model agreed on all \1 instructions./p' build/demo/stats.json

test: lint venv ## Run the formatters' checks, the linters and all quick tests
	./fe310 --version
	$(MVN) -Plint verify
	$(MAKE) --no-print-directory example

lint: setup-test
	$(MVN) -q spotless:check
	clang-format --dry-run -Werror $(NATIVE_SOURCES)
	shellcheck fe310 .ci/run scripts/*.sh

format: ## Format the Java, C and C++ sources
	$(MVN) -q spotless:apply
	clang-format -i $(NATIVE_SOURCES)

generated: ## Refresh the committed output of the default chip
	./fe310 generate -o generated

dist: ## Pack the launcher, jars, manual and examples into build/fe310-VERSION.tar.gz
	./fe310 --version
	tar --create --gzip --file build/fe310-$(VERSION).tar.gz.tmp --sort=name --owner=0 --group=0 \
		--exclude=classes.jsa --exclude=fingerprint --exclude=target \
		--transform 's|^build/||;s|^|fe310-$(VERSION)/|' \
		fe310 build/lib README.md LICENSE NOTICE docs examples constraints scripts/requirements.txt
	mv build/fe310-$(VERSION).tar.gz.tmp build/fe310-$(VERSION).tar.gz

clean: ## Remove Maven's output and the launcher's jars
	rm -rf build/lib target */target verilator-tb/*/target examples/*/target

test-classes: setup-test
	$(MVN) -q -pl verilator-tb/harness -am test-compile dependency:build-classpath \
		-Dmdep.outputFile=target/test.classpath

setup-demo setup-test:
	@scripts/setup.sh $(@:setup-%=%)

include $(sort $(wildcard scripts/*.mk))
