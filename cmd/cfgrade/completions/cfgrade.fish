function __cfgrade_next
    set -l before (commandline -opc)
    set -l last (commandline -ct)
    set -e before[1]
    set -l found (cfgrade completion --next -- $before "$last" 2>/dev/null)
    if set -q found[1]
        printf '%s\n' $found
    else
        __fish_complete_path "$last"
    end
end
complete -c cfgrade -f -a '(__cfgrade_next)'
