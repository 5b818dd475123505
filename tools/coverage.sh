# `./dev coverage`

# Prints "RUN TOTAL FILE" for each file of src/. A line counts once, however many times it is
# compiled, and as run if any copy ran. The lines that did not go to the file `missed`.
count_lines() {
    find . -name '*.gcno' -exec gcov --stdout {} + 2>/dev/null | awk -F: '
        $3 == "Source" && $2 == 0 { file = $4; in_src = sub(/^(\.\.\/)+src\//, "src/", file) }
        !in_src || $1 !~ /^ *([0-9]+\*?|#####)$/ { next }
        { place = file ":" ($2 + 0) }
        !(place in ran) { ran[place] = 0; total[file]++ }
        $1 ~ /[0-9]/ && !ran[place]++ { run[file]++ }
        END {
            for (file in total) print run[file] + 0, total[file], file
            for (place in ran) if (!ran[place]) print place | "sort -t: -k1,1 -k2n >missed"
        }'
}

print_coverage() {
    local counts
    counts=$(count_lines)
    printf '%6s  %6s  %s\n' missed run file
    awk '$1 < $2 { printf "%6d  %5.1f%%  %s\n", $2 - $1, 100 * $1 / $2, $3 }' <<<"$counts" |
        sort -rn | sed -n 1,15p
    echo "Every missed line is listed in build-dev/coverage/missed."
    awk '{ run += $1; total += $2 }
        END { printf "%.1f%% of the lines in src/ run (%d of %d)\n", 100 * run / total, run, total }
    ' <<<"$counts"
}

dev_coverage() {
    need_packages "${test_packages[@]}"
    CC=gcc configure coverage "${features[@]}" -Ddefault_library=static -Doptimization=g \
        -Dtests=enabled -Db_coverage=true
    compile coverage
    cd "$builds/coverage"
    find . -name '*.gcda' -delete
    run_tests coverage --timeout-multiplier 10 --no-suite install "${not_extra[@]}" >&2 || say "$failed tests failed"
    print_coverage
    ((failed == 0))
}
