# Completion for upward, in bash. Commands, options and choices are read from its --help.
_upward() {
  local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} words
  local program=${COMP_WORDS[0]/#\~/$HOME} command=()
  ((COMP_CWORD > 1)) && command=("${COMP_WORDS[1]}")
  words=$("$program" "${command[@]}" --help 2>/dev/null | awk -v word="$word" -v previous="$previous" '
    /^[^ ]/ { heading = $0 }
    heading == "Commands:" && /^  [a-z]/ && word !~ /^-/ { print $1 }
    match($0, /^ +-/) && RLENGTH < 16 {
      sub(/, +--/, ",--") # CLI11 2.5 and later set the long names in a column of their own.
      count = split($1, names, ",")
      for (i = 1; i <= count; i++) {
        if (word ~ /^-/) print names[i]
        else if (names[i] == previous && gsub(/\|/, " ", $2)) print $2
      }
    }')
  # shellcheck disable=SC2207 # The bash of macOS has no mapfile.
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _upward upward
