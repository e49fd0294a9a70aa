#!/usr/bin/env bash
# Times how fast new processes load DIMACS files, and writes FOLDER/reading.csv.
# Usage: time-reading.sh PROGRAM quick|default|full FOLDER
set -euo pipefail
program=$1 scale=$2 folder=$3
sizes=(131072 1048576)
[[ $scale != quick ]] || sizes=(131072)
graph=$(mktemp)
trap 'rm -f "$graph"' EXIT

rows=format,family,nodes,bytes,seconds
for family in torus random; do # The arcs of the first are in order of their tails.
  for nodes in "${sizes[@]}"; do
    "$program" generate "$family" "n=$nodes" >"$graph"
    for _ in 1 2 3; do
      seconds=$("$program" solve mean "$graph" --json --no-check |
        sed -n 's/.*"load_seconds": \([^,]*\),.*/\1/p')
      rows+=$'\n'"1,$family,$nodes,$(stat -c %s "$graph"),$seconds"
    done
  done
done
mkdir -p "$folder"
echo "$rows" >"$folder/reading.csv"
