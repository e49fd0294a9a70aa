# Bash completion for cyclebench. The commands, flags, choices and names come from the program.

# The flags of a command, or of the program itself. They start their lines in the help.
_cyclebench_flags() {
  "$@" --help 2>/dev/null | sed -nE 's/^ {2,10}(-h, *)?(--[a-z-]+).*/\2/p'
}

# The values that a flag takes, if the help lists them as {a,b}. A comma may be one of them.
_cyclebench_choices() {
  "$1" "$2" --help 2>/dev/null | sed -nE "s/^ +$3 TEXT:\{([^}]*)\}.*/\1/p" | tr , '\n' | grep '^[a-z]'
}

_cyclebench_experiments() {
  local bin file
  bin=$(dirname "$(readlink -f "$(command -v "$1")")")
  echo all
  for file in "$bin"/{.,..}/share/cyclebench/experiments/*.toml; do
    [ ! -e "$file" ] || basename "$file" .toml
  done
}

_cyclebench() {
  local program=${1/#\~/$HOME} current=$2 previous=$3 command=${COMP_WORDS[1]} before='' words
  if [[ $current == -* && $COMP_CWORD -eq 1 ]]; then
    words=$(_cyclebench_flags "$program")
  elif [ "$COMP_CWORD" -eq 1 ]; then
    words=$("$program" --help | awk '/^  [a-z]/ {print $1}')
  elif [[ $current == -* ]]; then
    words=$(_cyclebench_flags "$program" "$command")
  else
    case $previous in
      solve | compare | list | --problem) words=$("$program" list | grep '^[a-z]') ;;
      --algorithm | --algorithms | --with | check)
        words=$("$program" list | awk '/^ / {print $1}')
        before=${current%"${current##*,}"}
        ;;
      generate) words=$("$program" generate | awk '/^[a-z]/ {print $1}') ;;
      run | submit) words=$(_cyclebench_experiments "$program") ;;
      --*[!a-z-]*) return ;;
      --*) words=$(_cyclebench_choices "$program" "$command" "$previous") ;;
      *) return ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -P "$before" -W "$words" -- "${current#"$before"}" | sort -u)
}
complete -o default -F _cyclebench cyclebench
