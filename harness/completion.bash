# Bash completion for cyclebench. Flags and algorithms come from the program itself.
_cyclebench() {
  local program=$1 current=$2 previous=$3 words
  if [ "$COMP_CWORD" -eq 1 ]; then
    words="list solve verify info generate compare run submit merge plot diff check stress"
  elif [[ $current == -* ]]; then
    words=$("$program" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -e '--[a-z][a-z-]*')
  else
    case $previous in
      solve | compare | list | --problem) words="mean ratio min-cycle credit negative-cycles" ;;
      --algorithm | --algorithms | --with | check) words=$("$program" list | awk '/^ /{print $1}') ;;
      generate) words=$("$program" generate | awk '/^[a-z]/{print $1}') ;;
      *) return ;;
    esac
  fi
  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current" | sort -u)
}
complete -o default -F _cyclebench cyclebench
