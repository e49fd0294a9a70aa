#!/usr/bin/env bash
# Measures the min-plus products and the reading of files, unless FOLDER has those of this very run.
# Usage: measure-rates.sh BUILD quick|default|full FOLDER
set -euo pipefail
build=$1 scale=$2 folder=$3
run=$(grep -E '^ "(build|scale|started)":' "$folder/race.run.json")
if [[ -f $folder/kernel.csv && -f $folder/reading.csv && -f $folder/.rates ]] &&
  [[ $(<"$folder/.rates") == "$run" ]]; then
  exit 0
fi
"$build/cyclebench_kernel_benchmark" "$scale" "$folder"
"$(dirname "$0")/time-reading.sh" "$build/cyclebench" "$scale" "$folder"
echo "$run" >"$folder/.rates"
