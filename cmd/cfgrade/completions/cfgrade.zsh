#compdef cfgrade
_cfgrade() {
	local -a found
	found=(${(f)"$(cfgrade completion --next -- "${(@)words[2,CURRENT]}" 2>/dev/null)"})
	if (($#found)); then compadd -- $found; else _files; fi
}
# The file is either loaded from fpath at the first Tab, or evaluated at start-up.
if [[ $funcstack[1] == _cfgrade ]]; then _cfgrade; else compdef _cfgrade cfgrade; fi
