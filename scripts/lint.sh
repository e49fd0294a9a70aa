#!/usr/bin/env bash
# Runs every linter on every source file. The argument is a build folder that includes the tests.
# What a release stored stays as it was, and so is left out.
set -euo pipefail
cd "$(dirname "$0")/.."
files() { git ls-files -z --cached --others --exclude-standard -- "$@" ':!tests/released'; }

files '*.cpp' '*.hpp' '*.cxx' | xargs -0 clang-format --dry-run --Werror
files '*.sh' '*.bash' .ci/run | xargs -0 shellcheck -x
/usr/bin/python3 -m flake8
/usr/bin/python3 -m mypy --strict --ignore-missing-imports --cache-dir "$1/mypy" \
  plots docs/examples python/cyclebench python/*.py python/benchmark harness/repeatability
files '*.cpp' '*.cxx' | xargs -0 -n 1 -P "$(nproc)" \
  clang-tidy -p "$1" --quiet --extra-arg=-Wno-unknown-warning-option --extra-arg=-w
