#!/usr/bin/env bash
# Fuzzes the readers, starting from the sample files. New inputs are kept in the folder CORPUS, and
# one that fails is saved beside it. `make fuzzer` builds the program.
# Usage: run.sh CORPUS [LIBFUZZER'S FLAGS]
set -euo pipefail
source=$(dirname "$0")/../..
corpus=$1
shift
mkdir -p "$corpus"
"$source/build-sanitize/cyclebench_fuzzer" -max_len=2048 -timeout=20 -verbosity=0 \
  -print_final_stats=1 -print_funcs=0 -artifact_prefix="$corpus-" "$@" \
  "$corpus" "$source/datasets/cases" "$source"/tests/datasets/{formats,brought}
