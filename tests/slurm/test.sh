#!/usr/bin/env bash
# Submits three shards, cancels one, submits again, and compares the values with a local run's.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
[ "${2:-}" = inside ] || exec "$here/cluster.sh" "$here/test.sh" "$1" inside
program=$1
experiment=$here/../../docs/examples/experiment.toml
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"

submit() { "$program" submit "$experiment" --out "it's out" --shards 3 "$@"; }
drain() {
  for _ in $(seq 120); do
    [ -n "$(squeue --noheader)" ] || return 0
    sleep 1
  done
  return 1
}
values() { cut -d, -f2,10,14,15 "$1/experiment.csv" | sort; }

mapfile -t jobs < <(submit --sbatch=--hold | cut -d' ' -f2)
scancel "${jobs[0]}_2"
scontrol release "${jobs[0]}_1,${jobs[0]}_3,${jobs[1]}"
drain
grep -q 'missing row' "it's out"/shards-of-3/merge.sh.*.log
submit | grep 'runs shards 2$'
drain
"$program" run "$experiment" --out local
diff <(values local) <(values "it's out")
test -f "it's out/figures/experiment.png"
echo "The merged values equal a local run's."
