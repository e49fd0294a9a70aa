#!/usr/bin/env bash
# Runs all shipped experiments, measures the rates that belong to none, and writes the report.
# Usage: reproduce.sh BUILD quick|default|full FOLDER [FLAG FOR RUN]...
set -euo pipefail
build=$1 scale=$2 folder=$3
shift 3

root=$(dirname "$0")/..
"$build/cyclebench_worked_example" "$root/datasets/cases/yamada-kinoshita-example.d" "$folder"

# A run that is stopped still draws its report, and this script waits for that.
trap 'kill $! 2>/dev/null || true; wait; exit 130' INT TERM HUP
"$build/cyclebench" run all --scale "$scale" --out "$folder" --plot "$@" &
status=0
wait $! || status=$?
trap - INT TERM HUP
# The report is finished even after a wrong answer, so that it can be read.
((status <= 1)) || exit $status

# The min-plus products and the reading of files, unless the folder has those of this very run.
run=$(grep -E '^ "(build|scale|started)":' "$folder/race.run.json")
if ! [[ -f $folder/kernel.csv && -f $folder/reading.csv && -f $folder/.rates &&
  $(<"$folder/.rates") == "$run" ]]; then
  "$build/cyclebench_kernel_benchmark" "$scale" "$folder"
  "$root/scripts/time-reading.sh" "$build/cyclebench" "$scale" "$folder"
  echo "$run" >"$folder/.rates"
fi
"$build/cyclebench" plot "$folder"
exit $status
