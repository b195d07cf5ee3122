#!/usr/bin/env bash
# Prints every string that can be translated, as a gettext template.
# Qt's lupdate loses its way in inline namespaces, and files the strings under contexts that do not exist.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")/.."

# xgettext takes the digit separator in 10'000 for the start of a character.
find core ui \( -name '*.cpp' -o -name '*.h' \) -print0 | sort -z | xargs -0 sed -E ":again; s/([0-9])'([0-9])/\1\2/; t again" |
    xgettext --language=C++ --qt --from-code=UTF-8 --no-location --package-name=Spandrel --output=- \
        --keyword=tr --keyword=translate:2 --keyword=QT_TRANSLATE_NOOP:2 --keyword=QT_TR_NOOP -
