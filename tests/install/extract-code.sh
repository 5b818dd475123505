#!/usr/bin/env bash
# Prints the C blocks of a Markdown file as one source file.
awk '/^```$/ { inside = 0 } inside; /^```c$/ { inside = 1; printf "#line %d \"%s\"\n", NR + 1, FILENAME }' "$1"
