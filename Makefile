# The usual tasks. Each installs the Debian packages that it lacks, or names them if it cannot.
OUT ?= results/local
DATA ?=
WITH ?=
PLUGIN ?=
JOBS ?= $(shell nproc)
BUILD ?= build
FUZZ_SECONDS ?= 60
TRIALS ?= 1000000
RUNS ?= 8
CMAKE_FLAGS ?=
RELEASE ?= stable
# Not with ?=, since make itself defines AS.
AS := root
GOALS ?= reproduce-quick test

INSTALL := scripts/install-packages.sh
BUILD_PACKAGES := g++ cmake ninja-build pkg-config libgmp-dev libhwy-dev libbenchmark-dev \
  libboost-graph-dev libfccp-dev libcli11-dev libfmt-dev libtomlplusplus-dev nlohmann-json3-dev \
  zlib1g-dev libexpat1-dev $(if $(filter clang++,$(CXX)),clang libomp-dev)
OPTIONAL_PACKAGES := git libflint-dev libgraphviz-dev liblemon-dev
PLOT_PACKAGES := python3-matplotlib python3-scipy
PAGE_PACKAGES := python3-markdown-it libjs-chart.js libjs-jquery libjs-jquery-datatables
PYTHON_PACKAGES := pybind11-dev python3-dev
TEST_PACKAGES := libgtest-dev librapidcheck-dev python3-pytest python3-networkx python3-pandas \
  python3-venv curl graphviz locales texlive-latex-base texlive-latex-recommended chromium \
  chromium-driver python3-selenium
SANITIZER_PACKAGES := clang libclang-rt-dev libomp-dev libgtest-dev librapidcheck-dev
ARM_PACKAGES := g++-aarch64-linux-gnu qemu-user $(addsuffix :arm64,pkgconf libgmp-dev libhwy-dev \
  libgomp1 libfmt-dev zlib1g-dev libexpat1-dev libgtest-dev librapidcheck-dev)
LINT_PACKAGES := clang-format clang-tidy libomp-dev flake8 mypy shellcheck

# Takes a compiler and a folder. CMake forgets the other options when the compiler changes.
compiler = -DCMAKE_CXX_COMPILER=$(1) \
  $(shell grep -qs '^CMAKE_CXX_COMPILER:.*[=/]$(1)$$' $(2)/CMakeCache.txt || echo --fresh)
CMAKE := cmake -S . -G Ninja $(CMAKE_FLAGS)
CONFIGURE = $(CMAKE) -B $(BUILD) $(if $(filter command,$(origin CXX)),$(call compiler,$(CXX),$(BUILD)))
PROGRAM := $(BUILD)/cyclebench
DATA_FLAGS := $(if $(DATA),--data "$(DATA)") $(addprefix --data ,$(wildcard datasets/downloads))
PLUGIN_FLAGS := $(addprefix --plugin ,$(PLUGIN)) $(addprefix --with ,$(WITH))
RUN_FLAGS := --if-changed restart $(DATA_FLAGS) $(PLUGIN_FLAGS)
TEST_DATA := CYCLEBENCH_DATA="$(if $(DATA),$(abspath $(DATA)))"

.PHONY: all configure python python-packages wheel test-packages tests-built test test-clang \
  test-arm test-fresh sanitized test-sanitize fuzzer test-fuzz test-slurm lint reproduce \
  reproduce-quick reproduce-full bench bench-python repeatability plots plot-packages stress fuzz package cfgs \
  download clean
# Two targets at once would install at once. The build itself uses JOBS.
.NOTPARALLEL:

all: configure
	cmake --build $(BUILD) -j $(JOBS) --target cyclebench_program cyclebench_kernel_benchmark \
	  cyclebench_worked_example

# Every time, so that a library that was installed since is found.
configure:
	@$(INSTALL) $(BUILD_PACKAGES) --optional $(OPTIONAL_PACKAGES) $(PLOT_PACKAGES) $(PAGE_PACKAGES)
	@$(CONFIGURE)

plot-packages:
	@$(INSTALL) $(PLOT_PACKAGES)

python-packages:
	@$(INSTALL) $(BUILD_PACKAGES) $(PYTHON_PACKAGES) --optional $(OPTIONAL_PACKAGES)

python: python-packages
	$(CONFIGURE) -DCYCLEBENCH_PYTHON=ON
	cmake --build $(BUILD) -j $(JOBS) --target cyclebench_python
	@echo "To use it: PYTHONPATH=$(abspath $(BUILD))/python /usr/bin/python3"

wheel: python
	CYCLEBENCH_BUILD=$(BUILD) /usr/bin/python3 -B python/wheel_backend.py $(BUILD)

test-packages:
	@$(INSTALL) $(BUILD_PACKAGES) $(PLOT_PACKAGES) $(PAGE_PACKAGES) $(PYTHON_PACKAGES) \
	  $(TEST_PACKAGES) --optional $(OPTIONAL_PACKAGES)

tests-built: test-packages
	$(CONFIGURE) -DCYCLEBENCH_TESTS=ON -DCYCLEBENCH_PYTHON=ON
	cmake --build $(BUILD) -j $(JOBS)

test: tests-built
	$(TEST_DATA) ctest --test-dir $(BUILD) -j $(JOBS) --output-on-failure

test-clang:
	$(MAKE) test CXX=clang++ BUILD=build-clang

test-arm:
	@$(INSTALL) $(BUILD_PACKAGES) $(ARM_PACKAGES)
	$(CMAKE) -B build-arm --toolchain cmake/aarch64.cmake -DCYCLEBENCH_HARNESS=OFF \
	  -DCYCLEBENCH_TESTS=ON
	cmake --build build-arm -j $(JOBS) --target cyclebench_tests
	ctest --test-dir build-arm -j $(JOBS) --output-on-failure

test-fresh:
	@$(INSTALL) debootstrap debian-archive-keyring git
	scripts/fresh-system.sh build-fresh $(RELEASE) $(AS) $(GOALS)

# Clang, for its fuzzer. Unoptimised, because optimising would take longer than the tests do.
sanitized:
	@$(INSTALL) $(BUILD_PACKAGES) $(SANITIZER_PACKAGES) --optional $(OPTIONAL_PACKAGES)
	$(CMAKE) -B build-sanitize $(call compiler,clang++,build-sanitize) \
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

# The linters see each file by itself, so they also notice one that lacks an include.
lint: test-packages
	@$(INSTALL) $(LINT_PACKAGES)
	$(CMAKE) -B $(BUILD)/lint -DCYCLEBENCH_TESTS=ON -DCYCLEBENCH_PYTHON=ON \
	  -DCYCLEBENCH_UNITY=OFF -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON
	scripts/lint.sh $(BUILD)/lint

reproduce: SCALE := default
reproduce-quick: SCALE := quick
reproduce-full: SCALE := full
reproduce reproduce-quick reproduce-full: all plot-packages
	exec scripts/reproduce.sh $(BUILD) $(SCALE) "$(OUT)" $(RUN_FLAGS)

bench: all plot-packages
	$(PROGRAM) run 'race*' --out "$(OUT)" $(RUN_FLAGS)
	scripts/time-reading.sh $(PROGRAM) default "$(OUT)"
	$(PROGRAM) plot "$(OUT)" --print race

bench-python: all python plot-packages
	@$(INSTALL) python3-pandas
	cmake --build $(BUILD) --target cyclebench_python_baseline
	PYTHONPATH=$(BUILD)/python /usr/bin/python3 -B python/benchmark/compare.py $(BUILD)

repeatability: all plot-packages
	cmake --build $(BUILD) -j $(JOBS) --target padded_4 padded_5
	/usr/bin/python3 -B harness/repeatability/trial.py $(BUILD) "$(OUT)/repeatability" $(RUNS)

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
	rm -rf $(BUILD) build-sanitize build-fuzz build-clang build-arm
	rm -rf --one-file-system build-fresh
