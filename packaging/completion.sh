# shellcheck shell=bash
# Bash completion for the compilers and lalr-explain. Options and boards are asked of the command
# itself, so they cannot fall out of date.

# _tool2c_values COMMAND OPTION: the choices that --help shows as a|b|c or {a,b,c}, and the rest.
_tool2c_values() {
  case $2 in
    --target) echo host && "$1" --target=list | awk '$1 != "PATH" { print $1 }' ;;
    --tree) echo text json dot ;;
    --trace) echo text bison ;;
    --tokens) echo text why ;;
    --core) echo list lower && "$1" --core=list | awk '{ print $1 }' ;;
    --skip) "$1" --core=list | awk '$2 != "required" { print $1 }' ;;
    *) "$1" --help | awk -v option="$2" '$1 == option && $2 ~ /[|,]/ { print $2 }' |
      sed 's/.*{//; s/[|,}]/ /g' ;;
  esac
}

_tool2c() {
  local command=$1 word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local suffix words='' files=()
  case ${command##*/} in
    cool2c) suffix=cl ;;
    hobbes2c) suffix=hob ;;
    woolite2c) suffix=wool ;;
    lalr-explain) suffix='y*' ;;
    *) suffix=tool ;;
  esac

  # Bash makes three words of --gc=none.
  if [[ $word == = ]]; then
    word=
    words=$(_tool2c_values "$command" "$before")
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
    words=$(_tool2c_values "$command" "$before")
  elif [[ $word == -* ]]; then
    words=$("$command" --help | grep -oE '(^  |,|Or )--?[A-Za-z][a-zA-Z-]*' | grep -oE -- '-.*')
  elif [[ $before == -* && $before != --tree && $before != --trace && $before != --core &&
    $before != --tokens ]]; then
    words=$(_tool2c_values "$command" "$before")
  fi

  case $before in
    -o | --output | --lexer | --input-file | --header | -MF | --dependency-file) files=(-f) ;;
    --port | --inputs) files=(-f) ;;
    -I | -L | --target) files=(-d) ;;
    *) [[ $words ]] || files=(-o plusdirs -f -X "!*.$suffix") ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$words" "${files[@]}" -- "$word")
}

complete -o filenames -F _tool2c tool2c cool2c hobbes2c woolite2c lalr-explain
