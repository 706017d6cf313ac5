# shellcheck shell=bash
# Completes commands and options from the program's own help, and otherwise files.

_setscope_cli() {
  local word=${COMP_WORDS[COMP_CWORD]} words=

  if ((COMP_CWORD == 1)); then
    words=$("$1" --help | sed -n 's/^  \([a-z][a-z-]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    words=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z-]+' | sort -u)
  fi

  mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

complete -o default -F _setscope_cli setscope-cli
