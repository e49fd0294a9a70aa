# The usual tasks. Each installs the Debian packages that it lacks.
OUT ?= results/local
DATA ?=
WITH ?=
PLUGIN ?=
JOBS ?= $(shell nproc)
BUILD ?= build
FUZZ_SECONDS ?= 60
TRIALS ?= 1000000

INSTALL := scripts/install-packages.sh
BUILD_PACKAGES := g++ cmake ninja-build pkg-config git libgmp-dev libhwy-dev libbenchmark-dev \
  libboost-graph-dev liblemon-dev libfccp-dev libcli11-dev libfmt-dev libtomlplusplus-dev \
  nlohmann-json3-dev zlib1g-dev libexpat1-dev libgraphviz-dev libflint-dev
PLOT_PACKAGES := python3-matplotlib python3-scipy
PYTHON_PACKAGES := pybind11-dev python3-dev
TEST_PACKAGES := libgtest-dev librapidcheck-dev python3-pytest python3-networkx python3-pandas \
  python3-venv curl graphviz texlive-latex-base texlive-latex-recommended
SANITIZER_PACKAGES := clang libclang-rt-dev libomp-dev libgtest-dev librapidcheck-dev
LINT_PACKAGES := clang-format clang-tidy libomp-dev flake8 mypy shellcheck

PROGRAM := $(BUILD)/cyclebench
DATA_FLAGS := $(if $(DATA),--data "$(DATA)") $(addprefix --data ,$(wildcard datasets/downloads))
PLUGIN_FLAGS := $(addprefix --plugin ,$(PLUGIN)) $(addprefix --with ,$(WITH))
RUN := $(PROGRAM) run --out "$(OUT)" --if-changed restart $(DATA_FLAGS) $(PLUGIN_FLAGS)
TEST_DATA := CYCLEBENCH_DATA="$(if $(DATA),$(abspath $(DATA)))"

.PHONY: all configure python python-packages tests-built test sanitized test-sanitize \
  fuzzer test-fuzz test-slurm lint reproduce reproduce-quick reproduce-full bench bench-python \
  plots plot-packages stress fuzz package cfgs download clean

all: configure
	@$(INSTALL) $(PLOT_PACKAGES) || echo "Without those, everything works but the figures."
	cmake --build $(BUILD) -j $(JOBS) --target cyclebench_program cyclebench_kernel_benchmark

configure:
	@$(INSTALL) $(BUILD_PACKAGES)
	@test -f $(BUILD)/build.ninja || cmake -S . -B $(BUILD) -G Ninja

plot-packages:
	@$(INSTALL) $(PLOT_PACKAGES)

python-packages:
	@$(INSTALL) $(BUILD_PACKAGES) $(PYTHON_PACKAGES)

python: python-packages configure
	cmake -S . -B $(BUILD) -DCYCLEBENCH_PYTHON=ON
	cmake --build $(BUILD) -j $(JOBS) --target cyclebench_python
	@echo "To use it: PYTHONPATH=$(abspath $(BUILD))/python /usr/bin/python3"

tests-built: python-packages configure plot-packages
	@$(INSTALL) $(TEST_PACKAGES)
	cmake -S . -B $(BUILD) -DCYCLEBENCH_TESTS=ON -DCYCLEBENCH_PYTHON=ON
	cmake --build $(BUILD) -j $(JOBS)

test: tests-built
	$(TEST_DATA) ctest --test-dir $(BUILD) -j $(JOBS) --output-on-failure

# Clang, for its fuzzer. Unoptimised, because optimising would take longer than the tests do.
sanitized:
	@$(INSTALL) $(BUILD_PACKAGES) $(SANITIZER_PACKAGES)
	@grep -qs 'CMAKE_CXX_COMPILER:.*clang' build-sanitize/CMakeCache.txt || \
	  cmake --fresh -S . -B build-sanitize -G Ninja -DCMAKE_CXX_COMPILER=clang++ \
	    -DCYCLEBENCH_TESTS=ON -DCYCLEBENCH_SANITIZE=ON -DCMAKE_BUILD_TYPE=None -DCMAKE_CXX_FLAGS=-O0

test-sanitize: sanitized
	cmake --build build-sanitize -j $(JOBS) --target cyclebench_tests
	ctest --test-dir build-sanitize -j $(JOBS) --output-on-failure -LE program

fuzzer: sanitized
	cmake --build build-sanitize -j $(JOBS) --target cyclebench_fuzzer

test-fuzz: fuzzer
	rm -rf build-fuzz/seeded
	tests/fuzz/run.sh build-fuzz/seeded -seed=1 -runs=10000 -reload=0

test-slurm: all plot-packages
	@$(INSTALL) slurm-wlm munge
	tests/slurm/test.sh $(abspath $(PROGRAM))

lint: tests-built
	@$(INSTALL) $(LINT_PACKAGES)
	scripts/lint.sh $(BUILD)

reproduce: SCALE := default
reproduce-quick: SCALE := quick
reproduce-full: SCALE := full
# The report is drawn even after a wrong answer, so that it can be read; the target still fails.
reproduce reproduce-quick reproduce-full: all plot-packages
	$(RUN) --scale $(SCALE) all; status=$$?; test $$status -le 1 && \
	  scripts/measure-rates.sh $(BUILD) $(SCALE) "$(OUT)" && \
	  $(PROGRAM) plot "$(OUT)" && exit $$status

bench: all plot-packages
	$(RUN) 'race*'
	scripts/time-reading.sh $(PROGRAM) default "$(OUT)"
	$(PROGRAM) plot "$(OUT)" --print race

bench-python: all python plot-packages
	@$(INSTALL) python3-pandas
	cmake --build $(BUILD) --target cyclebench_python_baseline
	PYTHONPATH=$(BUILD)/python /usr/bin/python3 -B python/benchmark/compare.py $(BUILD)

plots: all plot-packages
	$(PROGRAM) plot "$(OUT)"

stress: all
	$(PROGRAM) stress --trials $(TRIALS)

fuzz: fuzzer
	tests/fuzz/run.sh build-fuzz/corpus -max_total_time=$(FUZZ_SECONDS)

package: all python
	@$(INSTALL) dpkg-dev file
	cd $(BUILD) && cpack

cfgs:
	datasets/extractor/extract.sh

download:
	@$(INSTALL) curl ca-certificates
	datasets/download.sh

clean:
	rm -rf $(BUILD) build-sanitize build-fuzz
