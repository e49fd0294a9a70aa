#!/usr/bin/env bash
# Extracts datasets/cfg again from the installed Debian packages, and rewrites its manifest rows.
set -euo pipefail
export LC_ALL=C
here=$(cd "$(dirname "$0")" && pwd)
datasets=$(dirname "$here")

# Program, package, and a pattern for its jars.
programs='antlr libantlr-java .
batik libbatik-java batik-all
chart libjfreechart-java .
eclipse libeclipse-jdt-core-java .
fop libfop-java fop-core
h2 libh2-java .
hsqldb libhsqldb1.8.0-java .
jython jython .
lucene3 liblucene3-java .
lucene8 liblucene8-java lucene-core
sunflow libsunflow-java .
tomcat libtomcat9-java .
xalan libxalan2-java .'

mapfile -t packages < <(cut -d' ' -f2 <<<"$programs")
"$datasets/../scripts/install-packages.sh" default-jdk-headless libasm-java "${packages[@]}"

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
asm=/usr/share/java/asm.jar:/usr/share/java/asm-tree.jar
javac -cp "$asm" -d "$scratch" "$here/ExtractCfgs.java"
while read -r program package pattern; do
  jars=()
  while read -r jar; do
    [ -L "$jar" ] || jars+=("$jar")
  done < <(dpkg -L "$package" | grep '\.jar$' | grep -e "$pattern" | sort)
  java -cp "$asm:$scratch" ExtractCfgs "$scratch" "$program" "$package" \
    "$(dpkg-query -W -f '${Version}' "$package")" "${jars[@]}"
done <<<"$programs" | sort >"$scratch/rows"

grep -v '^cfg/' "$datasets/manifest.csv" | cat - "$scratch/rows" >"$scratch/manifest.csv"
rm -rf "$datasets/cfg"
mv "$scratch/cfg" "$scratch/manifest.csv" "$datasets/"
echo "Extracted $(wc -l <"$scratch/rows") graphs."
